colophon:
  page:
    gtm: {containers: [GTM-ABC123]}
    track: [blocks, clicks]
    runtime: {file: /assets/}
  sources:
    sanity: {webhook-secret: a-secret}
server.address: 127.0.0.1
management:
  endpoints.web.exposure.include: health,metrics
  endpoint.health.show-details: always
