@extensions @mcp @productionSafe
Feature: Calling an MCP server
  Its tools act for a user, so each request has to prove that it comes from an app which that user let in.

  Rule: Every request needs a good token
    A session is not a login: its id is written to logs, and passed between machines.

    @MCP-200 @must @mcp2025-tokens @mcp2026-tokens
    Scenario: A token for the server opens it
      Given an app holds a token for an MCP server
      When someone sends a request with that token
      Then the MCP server serves it

    @MCP-210 @must @mcp2025-tokens @mcp2026-tokens @mcp2025-sessions @mcp2026-sessions
    Scenario Outline: Nothing is served without a good token
      Given an app holds a token for an MCP server
      When someone <request> with <credential>
      Then the MCP server refuses it

      Examples:
        | id       | case                             | request                                | credential      |
        | MCP-210a | a request in a session           | sends a request in the app's session   | no token        |
        | MCP-210b | a made-up token in a session     | sends a request in the app's session   | a made-up token |
        | MCP-210c | the stream of messages           | opens the app's stream of messages     | no token        |
        | MCP-210d | the end of a session             | ends the app's session                 | no token        |
        | MCP-210e | a request of revision 2025-11-25 | sends a request of revision 2025-11-25 | no token        |
        | MCP-210f | a request of revision 2026-07-28 | sends a request of revision 2026-07-28 | no token        |
        | MCP-210g | a call of a tool                 | calls the named tool                   | no token        |
        | MCP-210h | a made-up token                  | sends a request                        | a made-up token |

    @MCP-220 @must @mcp2025-errors @mcp2026-errors
    Scenario Outline: A missing or bad token gets status 401
      Given an app holds a token for an MCP server
      When someone sends a request with <case>
      Then the MCP server's refusal has status 401

      Examples:
        | id       | case            |
        | MCP-220a | no token        |
        | MCP-220b | a made-up token |

    @MCP-225 @must @mcp2025-tokens @mcp2026-tokens @expiryWait
    Scenario: An expired token gets status 401
      Given an app holds a short-lived token for an MCP server
      When someone sends a request with that token, once it has expired
      Then the MCP server's refusal has status 401

    @MCP-226 @must @mcp2025-tokens @mcp2025-sessions @expiryWait
    Scenario Outline: A session does not keep an expired token alive
      Given an app holds a short-lived token for an MCP server
      And the app has opened a session with that token
      When someone <request> with the token that opened it, once that has expired
      Then the MCP server refuses it

      Examples:
        | id       | case            | request                              |
        | MCP-226a | a request in it | sends a request in the app's session |
        | MCP-226b | its stream      | opens the app's stream of messages   |

    # A session may keep what the server said of its token for a while (RFC 7662 §4).
    @MCP-227 @should @houseRule @ownUser
    Scenario: A session does not keep a revoked token alive
      Given an app holds a token for an MCP server
      And the app has opened a session with that token
      When someone sends a request in the app's session with the token that opened it, once that is revoked
      Then the MCP server refuses it

    @MCP-230 @must @mcp2025-tokens @mcp2026-tokens
    Scenario: A token in the URL counts for nothing
      Given an app holds a token for an MCP server
      When someone sends a request with that token in the URL alone
      Then the MCP server refuses it

  Rule: Only a token that was issued for this server opens it
    Otherwise any other server that the user connects to can take the token that it is sent, and act as them here.

    @MCP-240 @must @mcp2025-tokens @mcp2026-tokens
    Scenario Outline: A token that is meant for something else is refused
      Given an app holds a token for an MCP server
      When someone sends a request with <case>
      Then the MCP server refuses it

      Examples:
        | id       | case                         |
        | MCP-240a | a token for another resource |
        | MCP-240b | a token for no resource      |
        | MCP-240c | the app's refresh token      |

  Rule: A token with too little scope is told what it lacks
    The client can then ask the user for more, and try again.

    @MCP-250 @must @mcp2025-errors @mcp2026-errors
    Scenario: Too small a scope gets status 403
      Given an app holds a token for an MCP server
      When someone sends a request with a token that lacks the scope
      Then the MCP server refuses it
      And the MCP server's refusal has status 403

    @MCP-255 @should @mcp2025-errors @mcp2026-errors
    Scenario: The challenge says how to get more
      Given an app holds a token for an MCP server
      When someone sends a request with a token that lacks the scope
      Then the MCP server's challenge names the error, all of the missing scope, and the description

  Rule: A session belongs to one user
    Whoever gets into it can read what its user's tools answer.

    @MCP-300 @should @mcp2025-sessions @ownUser
    Scenario Outline: Another user cannot use a session
      Given an app holds a token for an MCP server
      When someone <request> with another user's token
      Then the MCP server refuses it

      Examples:
        | id       | case            | request                              |
        | MCP-300a | a request in it | sends a request in the app's session |
        | MCP-300b | its stream      | opens the app's stream of messages   |
        | MCP-300c | its end         | ends the app's session               |

    @MCP-310 @should @mcp2025-sessions
    Scenario: A session's id cannot be guessed from another's
      Given an app holds a token for an MCP server
      When the app opens 4 sessions
      Then their ids differ by at least 64 bits

    @MCP-320 @must @mcp2025-sessions
    Scenario: A session that has ended is gone
      Given an app holds a token for an MCP server
      When someone sends a request in a session that has ended with that token
      Then the MCP server refuses it
      And the MCP server's refusal has status 404

  Rule: A web page cannot borrow the user's connection
    Any site that they visit could otherwise reach a server on their own machine or network.

    @MCP-330 @must @mcp2025-transport @mcp2026-transport
    Scenario Outline: A request from another site's page is refused
      Given an app holds a token for an MCP server
      When someone <request> with that token, from a page of another site
      Then the MCP server refuses it
      And the MCP server's refusal has status 403

      Examples:
        | id       | case                   | request                            |
        | MCP-330a | a request              | sends a request                    |
        | MCP-330b | the stream of messages | opens the app's stream of messages |

  Rule: A request is what its headers say
    A gateway may decide by the headers what the caller is allowed to do.

    @MCP-340 @must @mcp2026-transport
    Scenario: A request whose header names another method is refused
      Given an app holds a token for an MCP server
      When someone sends a request whose header names another method with that token
      Then the MCP server refuses it
      And the MCP server's refusal has status 400
