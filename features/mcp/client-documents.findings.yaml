client-documents-not-offered:
  title: Client ID metadata documents are not offered
  severity: low
  harm: MCP clients have to register, or to be set up by hand.
  fix: Take a client_id that is the URL of a document, and set client_id_metadata_document_supported in the metadata.
  scenarios: [MCP-500, MCP-515]

client-document-refused:
  title: A client with a metadata document is refused
  severity: medium
  harm: MCP clients that go by a document cannot connect.
  fix: Fetch the document at the client_id, and treat what it says as the client's registration.
  promise: works
  scenarios: [MCP-510]

client-document-not-checked:
  title: A request is not held to the client's metadata document
  severity: high
  harm: A stranger can borrow the name of a known client, and have codes sent elsewhere.
  fix: Refuse unless client_id and redirect_uri are exactly those in the document.
  cwe: 345
  promise: redirects
  scenarios: [MCP-520, MCP-530, MCP-535]
  explainedBy:
    MCP-520: [AUT-105, AUT-100a, MCP-440]

client-document-hosts-hidden:
  title: The user is not shown the hosts behind a client's document
  severity: medium
  harm: Any client can pass for a well-known one by taking its name.
  fix: Show the hosts of the redirect address and of the client_id on the consent page.
  cwe: 451
  scenarios: [MCP-540, MCP-550]
  symptomOf: [consent-page-hides-app]
