"""The API's description as a page, drawn from the OpenAPI document with nothing from elsewhere."""

from collections.abc import Mapping
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse

from bot.web.rendering import render

router = APIRouter(include_in_schema=False)


@router.get("/api/docs")
def manual(request: Request) -> Response:
    return HTMLResponse(render("api.html", "en", document=request.app.openapi(), type_of=_type_of))


def _type_of(schema: Mapping[str, Any]) -> str:
    if "$ref" in schema:
        return str(schema["$ref"].rpartition("/")[2])
    if "anyOf" in schema:
        return " or ".join(_type_of(each) for each in schema["anyOf"] if each.get("type") != "null")
    if "enum" in schema:
        return " or ".join(f'"{each}"' for each in schema["enum"])
    if "items" in schema:
        return f"list of {_type_of(schema['items'])}"
    return str(schema.get("format") or schema.get("type", ""))
