page:
  gtm: {containers: [GTM-ABC123]}
  track: [blocks, clicks, navigation]
plan:
  use: [search, cta_click, view_item, purchase]
  events:
    quiz_done:
      group: quiz
      description: A quiz was finished.
      params:
        quiz_score: {type: integer, required: true, description: "Right answers, of ten."}
        quiz_level: {values: [easy, hard]}
  dimensions:
    tier: {label: Membership, scope: user, slot: dimension1, values: [free, pro]}
    content_level: {label: Skill level, content-field: level}
