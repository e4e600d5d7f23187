title: Resource Indicators
requirements:
  - section: '2'
    level: should
    rule: A token is restricted to the resource that was named.
    scenarios: [RES-020, HIS-080, RES-010, RES-025, RES-046b, RES-050b, RES-060, RES-062, RES-026]
  - section: '2'
    level: should
    rule: A malformed resource in a token request gets invalid_target.
    scenarios: [RES-030]
  - section: '2'
    level: should
    rule: A token that is asked for one resource is not made out to an MCP server.
    scenarios: [MCP-490]
