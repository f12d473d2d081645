# From the project's root: docker build -f deploy/Dockerfile -t skerry:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml application.conf skerry ./
COPY problems problems
COPY src/main src/main
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Dassembly.skipAssembly package \
    && install -D -t installed/bin skerry \
    && install -D -m 644 -t installed/lib target/skerry.jar target/lib/*.jar src/main/launcher/jvm.options

FROM eclipse-temurin:17-jre
COPY --from=build /source/installed /opt/skerry
COPY LICENSE /opt/skerry/
ENV PATH=/opt/skerry/bin:$PATH XDG_CACHE_HOME=/opt/skerry/cache SKERRY_JAVA_OPTS=-XX:MaxRAMPercentage=70
# The launcher's first search makes the class-data archive, which a read-only container could not.
RUN skerry run truss-25-1 --analyses 600 --seed 1 --migration lockstep --out /tmp/first \
 && rm -r /tmp/first && install -d -o 10001 -g 10001 /data
USER 10001:10001
WORKDIR /data
EXPOSE 2551 8558
ENTRYPOINT ["skerry"]
CMD ["--help"]
