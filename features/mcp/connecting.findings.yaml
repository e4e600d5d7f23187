mcp-client-cannot-connect:
  title: A new client cannot connect to the MCP server
  severity: medium
  harm: People who add its address to their assistant get an error.
  fix: Mend the step that the scenario names.
  promise: works
  scenarios: [MCP-010]
  symptomOf:
    [
      MCP-100,
      MCP-110,
      MCP-120,
      MCP-130,
      MCP-200,
      MCP-220a,
      MCP-510,
      MET-030,
      MCP-150,
      PRM-020,
      ISS-010,
      MET-040,
      AUT-200a,
      RES-010,
      REF-010,
    ]
  explainedBy:
    MCP-010: [SCO-090]
