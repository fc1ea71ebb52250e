<?xml version="1.0" encoding="UTF-8"?>
<deliveries>
  <delivery number="0041" due="2026-03-09">
    <customer>Harbour Café</customer>
    <line quantity="6" price="14.50">Amber oolong</line>
    <line quantity="12" price="6.25">Apricot jam</line>
    <line quantity="4" price="7.80">Basil pesto</line>
  </delivery>
  <delivery number="0042" due="2026-03-10">
    <customer>Moss &amp; Fern Deli</customer>
    <line quantity="20" price="3.40">Oat biscuits</line>
  </delivery>
  <delivery number="0043" due="2026-03-12">
    <customer>The Reading Room</customer>
  </delivery>
</deliveries>
