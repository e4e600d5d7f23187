@extensions @mcp @productionSafe
Feature: Clients that are known by a document
  A client's id may be the address of a document that describes it, so that it need not register anywhere.
  The server is sent to no address but the one that the environment names.

  Rule: A document is as good as a registration
    It is how MCP clients are meant to meet a server for the first time.

    @MCP-500 @should @mcp2025-registration @mcp2026-registration
    Scenario: The server takes client ID metadata documents
      Given an MCP server
      When a client with no token looks for its authorization server
      Then that metadata offers client ID metadata documents

    @MCP-510 @must @mcp2025-registration @mcp2026-registration
    Scenario: A client with a document gets access
      Given an app whose id is a document's address is ready to ask a user for access
      When the user follows the link
      Then access is granted

    @MCP-515 @must @cimd-5
    Scenario: A server that takes documents says so
      Given an app whose id is a document's address is ready to ask a user for access
      When the user follows the link
      Then the metadata offers client ID metadata documents, if access was granted

  Rule: A client gets only what its document says
    Anyone can put its address in a link.

    @MCP-520 @must @mcp2025-registration @mcp2026-registration @cimd-4.5
    Scenario: The user is not sent to an address that the document lacks
      Given an app whose id is a document's address is ready to ask a user for access
      When the user follows the link with a redirect address on another host
      Then the user is not sent to that address

    @MCP-530 @must @mcp2025-registration @mcp2026-registration @cimd-4.1
    Scenario: The id must be the one in the document, letter for letter
      Given an app whose id is a document's address is ready to ask a user for access
      When the user follows the link with a fragment after the app's id
      Then no access is granted

    @MCP-535 @must @mcp2025-registration @mcp2026-registration @cimd-4.1
    Scenario: Another spelling of the document's address is not the app's id
      Given an app whose id is a document's address is ready to ask a user for access
      When the user follows the link with the host of the app's id in capitals
      Then no access is granted

  Rule: The user sees whom they let in
    A document can give any name, but not any host.

    @MCP-540 @must @mcp2025-security @mcp2026-security @ownUser
    Scenario: The user sees where they will be sent
      Given an app whose id is a document's address is ready to ask a user for access
      When the user follows the link with "prompt" set to "consent"
      Then a page shows the host of the redirect address

    @MCP-550 @should @cimd-6.4 @ownUser
    Scenario: The user sees where the document comes from
      Given an app whose id is a document's address is ready to ask a user for access
      When the user follows the link with "prompt" set to "consent"
      Then a page shows the host of the document
