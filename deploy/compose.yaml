# Two replicas behind nginx, on http://localhost:8080.
name: brepd

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  # Longer than BREPD_TIMEOUT, so that the requests in hand finish.
  stop_grace_period: 130s

services:
  brepd:
    <<: *confined
    build: ..
    environment:
      # Taken from your shell or from deploy/.env, if it is set there.
      BREPD_API_KEY:
      # nginx.conf has limits to match these two.
      BREPD_MAX_UPLOAD: 64MiB
      BREPD_TIMEOUT: "120"
    deploy:
      replicas: 2
      resources:
        limits:
          cpus: "2"
          memory: 4G

  nginx:
    <<: *confined
    image: docker.io/nginxinc/nginx-unprivileged:1.28-alpine
    depends_on:
      brepd:
        condition: service_healthy
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - ./nginx.conf:/etc/nginx/nginx.conf:ro
    tmpfs:
      - /tmp:size=2g,mode=1777
