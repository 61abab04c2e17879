# The saob-search command, by default serving the web page. See docs/web.md.
FROM python:3.12-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/saob-search && /opt/saob-search/bin/pip install --no-cache-dir '.[web]'

FROM python:3.12-slim
COPY --from=build /opt/saob-search /opt/saob-search
RUN useradd --uid 1000 reader && install --directory --owner reader /cache
ENV PATH=/opt/saob-search/bin:$PATH SAOB_SEARCH_CACHE=/cache
USER reader
WORKDIR /cache
EXPOSE 8000
# Without an index of your own, the first start builds the default one.
HEALTHCHECK --interval=10s --timeout=10s --start-period=5m \
    CMD ["python", "-c", "from urllib.request import urlopen; urlopen('http://127.0.0.1:8000/api/health')"]
ENTRYPOINT ["saob-search"]
# Every address of the container; the published port decides who can reach it.
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
