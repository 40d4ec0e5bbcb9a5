# From the checkout's root: docker build -f docker/Dockerfile -t steertune [--target trainer] .
ARG BUILD_IMAGE=maven:3.9.11-eclipse-temurin-17
ARG RUNTIME_IMAGE=debian:12.12-slim

FROM ${BUILD_IMAGE} AS build
ARG MAVEN_OPTIONS=
RUN jlink --output /opt/java --strip-java-debug-attributes --no-header-files --no-man-pages --add-modules \
    java.se,jdk.charsets,jdk.crypto.ec,jdk.incubator.vector,jdk.management,jdk.net,jdk.random,jdk.security.auth,jdk.security.jgss,jdk.unsupported,jdk.zipfs \
 && /opt/java/bin/java -Xshare:dump >/dev/null
COPY . /src
WORKDIR /src
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -q ${MAVEN_OPTIONS} -Dmaven.test.skip -Dquick -pl packaging -am package \
 && cd /opt && jar xf /src/packaging/target/steertune-*.zip && mv steertune-* steertune \
 && chmod 755 steertune/steertune steertune/configs/experiments/*.sh

FROM build AS build-trainer
ARG MAVEN_OPTIONS=
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -q ${MAVEN_OPTIONS} -Dmaven.test.skip -Dquick -Ptrainer -pl trainer -am package

FROM ${RUNTIME_IMAGE} AS runtime
RUN echo 'steertune:x:10001:10001::/work:/bin/bash' >>/etc/passwd \
 && echo 'steertune:x:10001:' >>/etc/group \
 && mkdir /work && chown 10001:10001 /work
COPY --from=build /opt/java /opt/java
COPY --from=build /opt/steertune /opt/steertune
COPY docker/healthy.sh /opt/steertune/
ENV JAVA_HOME=/opt/java PATH=/opt/steertune:/usr/local/bin:/usr/bin:/bin LANG=C.UTF-8
USER 10001:10001
WORKDIR /work
ENTRYPOINT ["steertune"]
CMD ["--help"]

FROM runtime AS trainer
COPY --from=build-trainer /src/trainer/target/lib /opt/steertune/trainer/lib
COPY --from=build-trainer /src/trainer/target/steertune-trainer.jar /opt/steertune/trainer/
# DL4J unpacks its native code into the home folder, which here is the user's own folder or none.
ENV STEERTUNE_JAVA_OPTS=-Dorg.bytedeco.javacpp.cachedir=/tmp/javacpp

# Last, so that it is the default.
FROM runtime AS steertune
