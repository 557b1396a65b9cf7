"""/healthz and /metrics."""

import asyncio
from collections.abc import Iterator, Sequence
from time import monotonic

from fastapi import APIRouter, Request
from fastapi.responses import JSONResponse, Response
from prometheus_client import CONTENT_TYPE_LATEST, REGISTRY, CollectorRegistry, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from bot.service.core import Service
from bot.serving.channel import Channel
from bot.serving.health import measure
from storage.errors import DatabaseAwayError

METRICS_SCOPE = "metrics"


def probes(service: Service, channels: Sequence[Channel]) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    started = monotonic()
    gauges = CollectorRegistry()
    gauges.register(_QueueGauges(service))

    @router.api_route("/healthz", methods=["GET", "HEAD"])
    async def healthz() -> JSONResponse:
        problems = [f"{channel.name}: {problem}" for channel in channels if (problem := channel.problem())]
        try:
            queues = await asyncio.to_thread(measure, service)
            problems += queues.stuck(monotonic() - started)
            if service.database.refuses_writes:
                problems.append("the database refuses writes")
        except DatabaseAwayError:
            problems.append("the database is away")
        body = {"status": "failing" if problems else "ok", "problems": problems}
        return JSONResponse(body, 503 if problems else 200, {"Cache-Control": "no-store"})

    @router.get("/metrics")
    def metrics(request: Request) -> Response:
        scheme, _, secret = request.headers.get("authorization", "").partition(" ")
        token = service.tokens.find(secret) if scheme.lower() == "bearer" else None
        if token is None or METRICS_SCOPE not in token.scopes:
            refusal = {"detail": f"this needs a token with the scope {METRICS_SCOPE}"}
            return JSONResponse(refusal, 403 if token else 401, {"WWW-Authenticate": "Bearer"})
        return Response(generate_latest(REGISTRY) + generate_latest(gauges), media_type=CONTENT_TYPE_LATEST)

    return router


class _QueueGauges(Collector):
    """Read from the database, so every worker reports the same."""

    def __init__(self, service: Service) -> None:
        self._service = service

    def collect(self) -> Iterator[GaugeMetricFamily]:
        queues = measure(self._service)
        yield GaugeMetricFamily("kartoju_register_entries", "Entries in the register", queues.entries)
        for name, meaning, values in (
            ("kartoju_queue_length", "Work that waits", queues.waiting),
            ("kartoju_queue_wait_seconds", "How long the oldest piece of work has waited", queues.seconds),
        ):
            family = GaugeMetricFamily(name, meaning, labels=["queue"])
            for queue, value in values.items():
                family.add_metric([queue], value)
            yield family
