@core @ownUser @serial
Feature: Token requests side by side
  The token endpoint serves several users at once, and an app that retries may send one request twice at the same time.

  Rule: Each request gets the tokens of its own user
    A handler that keeps the user in a field of its own gives one user's account to another when it is busy.

    @OVL-040 @must
    Scenario Outline: Two users whose tokens are asked for at once are not mixed up
      Given an app is about to ask for the tokens of two users <case>
      When the app sends both requests at the same time
      Then each new token stands for the user of its own request

      @rfc6749-4.1.3
      Examples:
        | id       | case        |
        | OVL-040a | from a code |

      @rfc6749-6
      Examples:
        | id       | case           |
        | OVL-040b | from a refresh |

      @rfc6749-4.3.2
      Examples:
        | id       | case            |
        | OVL-040c | from a password |

  Rule: A request that loses a race is refused like any other
    An app takes a server error for an outage, and sends the same code or token yet again.

    @OVL-045 @should @houseRule
    Scenario Outline: Requests that race for one credential meet no server error
      Given a confidential app is ready to ask for a token <case>
      When the app sends that request 4 times at once, for up to 3 rounds
      Then some round has no server error

      Examples:
        | id       | case           |
        | OVL-045a | from a code    |
        | OVL-045b | from a refresh |
