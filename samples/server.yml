# For: bin/colophon serve --dry-run --config samples/server.yml
destinations:
  ga4: {measurement-id: G-ABC123XYZ9}
  meta: {pixel-id: "123456789012345"}
sources:
  prismic: {webhook-secret: try-me}
server: {api-key: try-me}
