# Untested. From the repository's root: docker build -f deploy/Dockerfile -t kartoju .
FROM python:3.11-slim

WORKDIR /src
COPY requirements.txt pyproject.toml README.md LICENSE ./
COPY bot bot
COPY nlu nlu
COPY phrasebook phrasebook
COPY storage storage
RUN pip install --no-cache-dir --constraint requirements.txt . \
    && useradd --system --create-home --home-dir /var/lib/kartoju kartoju

USER kartoju
WORKDIR /var/lib/kartoju
VOLUME /var/lib/kartoju
ENV KARTOJU_DATA_DIR=/var/lib/kartoju KARTOJU_HTTP_HOST=0.0.0.0
EXPOSE 8080
HEALTHCHECK --start-period=60s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8080/healthz', timeout=20)"]
ENTRYPOINT ["kartoju"]
CMD ["serve"]
