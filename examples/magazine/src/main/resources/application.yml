colophon:
  page:
    # A real site adds gtm.containers. Here the data layer is only filled, and the panel shows it.
    pixel: {ids: ["123456789012345"]}
    track: [blocks, clicks]
    runtime: {file: /assets/}
    environment: demo
  consent:
    default: denied
  destinations:
    ga4: {measurement-id: G-DEMO123456, api-secret: demo, endpoint: "${stand-ins}/collector/ga4"}
    meta: {pixel-id: "123456789012345", access-token: demo, endpoint: "${stand-ins}/collector/meta"}
  delivery:
    batch-delay: 100ms
    close-timeout: 1s
  sources:
    contentful:
      endpoint: ${stand-ins}/contentful
      space-id: crumb
      token: demo
      webhook: false
    sanity:
      endpoint: ${stand-ins}/sanity
      project-id: crumb
      dataset: production
      token: demo
      webhook-secret: demo-secret
    prismic:
      endpoint: ${stand-ins}/prismic
      repository: crumb
      webhook: false
    datocms:
      endpoint: ${stand-ins}/datocms
      token: demo
      select: title slug excerpt category authorName body
      webhook: false
    hygraph:
      endpoint: ${stand-ins}/hygraph
      select: title slug excerpt category authorName body
      webhook: false

server:
  address: 127.0.0.1
  servlet.session: {tracking-modes: cookie, cookie.same-site: lax}
spring.main.banner-mode: "off"
logging.level.root: warn
