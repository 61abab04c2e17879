# One Elasticsearch node for local use: `docker compose up --wait`.
# With the web page on http://127.0.0.1:8000 beside it:
#   docker compose run --rm web index
#   docker compose up --wait web
# Neither has a password, so their ports are bound to loopback only.
services:
  elasticsearch:
    image: docker.elastic.co/elasticsearch/elasticsearch:8.19.8
    environment:
      discovery.type: single-node
      xpack.security.enabled: "false"
      ES_JAVA_OPTS: -Xms1g -Xmx1g
    ports:
      - "127.0.0.1:9200:9200"
    volumes:
      - elasticsearch-data:/usr/share/elasticsearch/data
    healthcheck:
      test: ["CMD", "curl", "--silent", "--fail", "http://127.0.0.1:9200/_cluster/health?wait_for_status=yellow"]
      interval: 5s
      timeout: 35s
      retries: 30

  web:
    build: .
    profiles: [web]
    environment:
      SAOB_SEARCH_INDEX: http://elasticsearch:9200/saob
    ports:
      - "127.0.0.1:8000:8000"
    volumes:
      - web-cache:/cache
    depends_on:
      elasticsearch:
        condition: service_healthy

volumes:
  elasticsearch-data:
  web-cache:
