title: OpenID Connect RP-Initiated Logout 1.0
requirements:
  - section: '2'
    level: must
    rule: The endpoint takes GET and POST, and signs out a user who agrees.
    scenarios: [OUT-010, OUT-065, OUT-012, OUT-014]
  - section: '2'
    level: must
    rule: The ID token hint is the server's own, and is for the app that client_id names.
    scenarios: [OUT-100]
  - section: '2'
    level: must
    rule: Without a fitting hint, the user is asked first.
    scenarios: [OUT-050, OUT-052, OUT-055]
  - section: '2'
    level: should
    rule: An expired ID token is accepted as a hint.
    scenarios: [OUT-030]
  - section: '2'
    level: must
    rule: The state comes back with the user.
    scenarios: [OUT-020, OUT-022, OUT-023]
  - section: '2'
    level: should
    rule: Any ID token of the user's session serves as a hint, also one from a refresh.
    scenarios: [OUT-025]
  - section: '3'
    level: must
    rule: The user is sent only to an exactly registered address.
    scenarios: [OUT-100, OUT-105]
  - section: '4'
    level: must
    rule: After an error, the user is not sent on.
    scenarios: [OUT-100]
