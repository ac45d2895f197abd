# A Debian image with Rust. The run-time libraries are copied out of it.
ARG BUILD_IMAGE=docker.io/library/rust:1.95-slim-bookworm

FROM ${BUILD_IMAGE} AS build
WORKDIR /source
COPY scripts/install-packages scripts/
COPY Makefile ./
RUN scripts/install-packages make tini && make system

COPY . .
ARG CARGO_TARGET_DIR=/source/target
RUN --mount=type=cache,target=/usr/local/cargo/registry \
    --mount=type=cache,target=/source/target \
    cargo build --release --locked \
    && install --strip "$CARGO_TARGET_DIR/release/brepd" /usr/bin/brepd
RUN scripts/collect-runtime /runtime /usr/bin/brepd /usr/bin/tini \
    && install -D --mode 644 --target-directory /runtime/usr/share/doc/brepd LICENSE-*

FROM scratch
LABEL org.opencontainers.image.title="brepd" \
    org.opencontainers.image.description="An HTTP service and command that make CAD geometry usable by programs"
COPY --from=build /runtime/ /
USER 65532:65532
ENV PATH=/usr/bin BREPD_LISTEN=0.0.0.0:8080
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=6s --start-period=5s CMD ["brepd", "health"]
# Process 1 ignores signals that it has no handler for, so a batch run needs tini to be stoppable.
ENTRYPOINT ["tini", "--", "brepd"]
CMD ["serve"]
