FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 soba && install --directory --owner soba /data
WORKDIR /srv
# The libraries change least, so a new export reuses their layer.
COPY lib lib
COPY server.jar start.sh LICENSE ./
COPY app app
ENV SOBA_HOST=0.0.0.0 SOBA_DATA=/data PORT=8577
USER soba
EXPOSE 8577
HEALTHCHECK --start-period=30s CMD bash -c 'exec 3<>/dev/tcp/127.0.0.1/$PORT && printf "GET /health HTTP/1.0\r\n\r\n" >&3 && head -n 1 <&3 | grep -q " 200"'
CMD ["sh", "start.sh"]
