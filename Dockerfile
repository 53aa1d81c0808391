# The service by default, and a cluster's worker with --target worker. docs/install.md has the commands.
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/CountdownDb.Cli -c Release --use-current-runtime --no-self-contained -p:PublishReadyToRun=true -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0 AS program
COPY --from=build /app /app
RUN install -d -o "$APP_UID" /data
USER $APP_UID
WORKDIR /data
ENV COUNTDOWNDB_DB=/data/countdown.db
ENTRYPOINT ["/app/countdowndb"]

FROM program AS worker
CMD ["worker"]

# A published port is not loopback inside the container, so the service refuses to start without COUNTDOWNDB_TOKEN.
FROM program AS service
ENV COUNTDOWNDB_URLS=http://0.0.0.0:5080
VOLUME /data
EXPOSE 5080
CMD ["serve"]
