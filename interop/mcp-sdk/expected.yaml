# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
  BEA-070:
    name: A call with no token is not told of an error
    status: warned
    reason: "A call with no token is told invalid_token (RFC 6750 §3.1)."
    expires: ""
  MCP-450:
    name: An MCP client cannot register a plain HTTP address on the network
    status: failed
    reason: "Registration takes a plain HTTP redirect URI on any host."
    expires: ""
  MCP-500:
    name: The server takes client ID metadata documents
    status: warned
    reason: "By default the metadata does not offer client ID metadata documents."
    expires: ""
  PRM-040b:
    name: "The description has the recommended members: resource_name"
    status: warned
    reason: "By default the description has no resource_name."
    expires: ""
  issuer-not-named:
    name: An answer does not name its issuer as promised
    status: warned
    severity: medium
    reason: "No authorization response has iss."
    expires: ""
    scenarios: [ MCP-470a, MCP-470b ]
  mcp-origin-not-checked:
    name: The MCP server serves the pages of any site
    status: failed
    severity: medium
    reason: "By default a request with any Origin is served."
    expires: ""
    scenarios: [ MCP-330a, MCP-330b ]

# These scenarios ran. If one of them is skipped later, the gate fails.
ran:
  - BEA-010
  - BEA-015
  - BEA-020a
  - BEA-020b
  - BEA-020c
  - BEA-020d
  - BEA-020e
  - BEA-025
  - BEA-030a
  - BEA-030b
  - BEA-030c
  - BEA-040
  - BEA-045
  - BEA-050a
  - BEA-050b
  - BEA-060a
  - BEA-060b
  - BEA-070
  - BEA-080
  - BEA-110
  - BEA-115a
  - BEA-115b
  - BEA-120
  - MCP-010
  - MCP-100
  - MCP-110
  - MCP-120
  - MCP-130
  - MCP-140
  - MCP-150
  - MCP-160
  - MCP-170
  - MCP-200
  - MCP-210a
  - MCP-210b
  - MCP-210c
  - MCP-210d
  - MCP-210e
  - MCP-210f
  - MCP-210g
  - MCP-210h
  - MCP-220a
  - MCP-220b
  - MCP-225
  - MCP-226a
  - MCP-226b
  - MCP-227
  - MCP-230
  - MCP-240a
  - MCP-240b
  - MCP-240c
  - MCP-250
  - MCP-255
  - MCP-310
  - MCP-320
  - MCP-330a
  - MCP-330b
  - MCP-340
  - MCP-400
  - MCP-410
  - MCP-420
  - MCP-440
  - MCP-450
  - MCP-470a
  - MCP-470b
  - MCP-480
  - MCP-500
  - PRM-010
  - PRM-020
  - PRM-030
  - PRM-040a
  - PRM-040b
  - RES-010b
  - REV-010
  - REV-015
  - REV-020
  - REV-021a
  - REV-021d
  - REV-022a
  - REV-022c
  - REV-025a
  - REV-025b
  - REV-025c
  - REV-026a
  - REV-026b
  - REV-026c
  - REV-030a
  - REV-031a
  - REV-035
  - REV-040
  - REV-045
  - REV-050
  - REV-051a
  - REV-060a
  - REV-060b
  - REV-060c
  - REV-065
  - REV-066a
  - REV-066b
  - REV-067a
  - REV-067b
  - REV-070a
  - REV-070b
  - REV-070c
  - REV-075
  - REV-080
  - REV-090
  - REV-105
  - REV-110a
