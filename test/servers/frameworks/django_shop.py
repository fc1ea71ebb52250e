"""Django REST framework over SQLite. Arguments: the paginator's name, a folder, and the records as JSON."""
import json
import sys
from wsgiref.simple_server import WSGIRequestHandler, make_server

import django
from django.conf import settings

PAGING, FOLDER, RECORDS = sys.argv[1:]

settings.configure(
    SECRET_KEY="for tests only",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth", "rest_framework", "django_filters"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{FOLDER}/shop.db"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    MIDDLEWARE=[
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        f"{__name__}.log_in",
    ],
)
django.setup()

from django.contrib.auth.models import User
from django.core.validators import MinValueValidator
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.urls import include, path
from django.views.decorators.csrf import ensure_csrf_cookie
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import authentication, exceptions, filters, pagination, routers, serializers, viewsets


def log_in(get_response):
    """The framework checks the CSRF token only of a user who is logged in."""

    def middleware(request):
        request.user = User(username="clerk")
        return get_response(request)

    return middleware


class Tea(models.Model):
    name = models.CharField(max_length=50, unique=True)
    origin = models.CharField(max_length=50, blank=True)
    price = models.DecimalField(max_digits=8, decimal_places=2, validators=[MinValueValidator(0)])
    added = models.DateField(null=True)
    version = models.IntegerField(default=1)

    class Meta:
        app_label = "shop"


class TeaSerializer(serializers.ModelSerializer):
    class Meta:
        model = Tea
        fields = "__all__"


class Outdated(exceptions.APIException):
    status_code = 409


# Each keeps its defaults, so the last two always send ten records.
PAGINATORS = {
    "offset": type("Offsets", (pagination.LimitOffsetPagination,), {"default_limit": 10, "max_limit": 4}),
    "page": type("Pages", (pagination.PageNumberPagination,), {"page_size": 10}),
    "cursor": type("Cursors", (pagination.CursorPagination,), {"page_size": 10}),
    "none": None,
}


class Teas(viewsets.ModelViewSet):
    queryset = Tea.objects.all()
    serializer_class = TeaSerializer
    authentication_classes = [authentication.SessionAuthentication]
    pagination_class = PAGINATORS[PAGING]
    filter_backends = [DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter]
    filterset_fields = {
        "name": ["exact", "icontains"],
        "origin": ["exact", "in"],
        "price": ["gte", "lte"],
        "added": ["gte", "lte"],
    }
    search_fields = ["name", "origin"]
    ordering_fields = ["id", "name", "origin", "price"]
    ordering = ["id"]

    def perform_update(self, serializer):
        version = serializer.instance.version
        if serializer.validated_data.get("version", version) != version:
            raise Outdated()
        serializer.save(version=version + 1)


class Customer(models.Model):
    name = models.CharField(max_length=50)

    class Meta:
        app_label = "shop"


class Order(models.Model):
    customer = models.ForeignKey(Customer, on_delete=models.PROTECT)
    freight = models.DecimalField(max_digits=8, decimal_places=2)
    ordered = models.DateField()
    shipped = models.DateField(null=True)

    class Meta:
        app_label = "shop"


def view_of(model, **options):
    meta = type("Meta", (), {"model": model, "fields": "__all__"})
    serializer = type("Serializer", (serializers.ModelSerializer,), {"Meta": meta})
    shared = {name: getattr(Teas, name) for name in ["authentication_classes", "pagination_class", "filter_backends"]}
    members = {"queryset": model.objects.all(), "serializer_class": serializer, "ordering": ["id"]}
    return type("View", (viewsets.ModelViewSet,), {**shared, **members, **options})


ORDER_FILTERS = {"customer": ["exact", "in"], "freight": ["gte", "lte"], "ordered": ["gte", "lte"]}

router = routers.SimpleRouter()
router.register("teas", Teas)
router.register("customers", view_of(Customer))
router.register("orders", view_of(Order, search_fields=["customer__name"], filterset_fields=ORDER_FILTERS))
urlpatterns = [
    path("api/", include(router.urls)),
    path("head", ensure_csrf_cookie(lambda request: HttpResponse(""))),
]

with connection.schema_editor() as editor:
    for each in [Tea, Customer, Order]:
        editor.create_model(each)
Tea.objects.bulk_create(Tea(**record) for record in json.loads(RECORDS))
# More of each than one page holds.
Customer.objects.bulk_create(Customer(name=f"Shop {letter}") for letter in "ABCDEFGHIJKL")
Order.objects.bulk_create(
    Order(customer_id=at % 12 + 1, freight=at + 0.5, ordered="2026-03-10", shipped="2026-03-12") for at in range(36)
)

WSGIRequestHandler.log_message = lambda *arguments: None
server = make_server("127.0.0.1", 0, get_wsgi_application())
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
