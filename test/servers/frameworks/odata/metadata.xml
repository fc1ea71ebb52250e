<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
  <edmx:DataServices>
    <Schema Namespace="Shop" xmlns="http://docs.oasis-open.org/odata/ns/edm">
      <EntityType Name="Tea">
        <Key><PropertyRef Name="id"/></Key>
        <Property Name="id" Type="Edm.Int32" Nullable="false"/>
        <Property Name="name" Type="Edm.String"/>
        <Property Name="origin" Type="Edm.String"/>
        <Property Name="price" Type="Edm.Int32"/>
        <Property Name="added" Type="Edm.Date"/>
      </EntityType>
      <EntityContainer Name="Container">
        <EntitySet Name="teas" EntityType="Shop.Tea"/>
      </EntityContainer>
    </Schema>
  </edmx:DataServices>
</edmx:Edmx>
