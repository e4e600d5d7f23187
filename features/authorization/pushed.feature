@extensions
Feature: Pushed authorization requests
  An app hands its request to the server first, so that the browser carries only a reference.

  Rule: A pushed request is checked like any other
    It must not be a way around the rules.

    @PAR-010 @must @rfc9126-2.2
    Scenario: A push is answered with a reference and its lifetime
      Given an app is ready to push its authorization request
      When the app sends the request
      Then the request succeeds with status 201
      And the answer has a reference that cannot be guessed, and its lifetime

    @PAR-020 @must @rfc9126-2.1
    Scenario Outline: The app must prove who it is
      Given an app with a secret is ready to push its authorization request
      When the app sends the request with <case>
      Then the request is refused

      Examples:
        | id       | case                      |
        | PAR-020a | a wrong secret            |
        | PAR-020b | its id but no credentials |

    @PAR-025 @must @rfc9126-2
    Scenario Outline: An app's JWT may name the server in any of three ways
      Given an app with a private key is ready to push, if any of its JWTs is taken there
      When the app authenticates with a JWT whose audience is <case>
      Then the request succeeds, unless the server takes only its issuer anywhere

      Examples:
        | id       | case               |
        | PAR-025a | the issuer         |
        | PAR-025b | the token endpoint |
        | PAR-025c | the push endpoint  |

    @PAR-030 @must @rfc9126-2.1
    Scenario: A push cannot hold a reference
      Given an app is ready to push its authorization request
      When the app sends the request with "request_uri" set to "urn:ietf:params:oauth:request_uri:made-up"
      Then the request is refused

    @PAR-040 @must @rfc9126-7.2
    Scenario: A public app cannot push a new redirect address
      Given a public app is ready to ask a user for access with a pushed request
      When the user follows the link with "redirect_uri" set to "https://attacker.invalid/callback"
      Then the user is not sent to that address

    @PAR-050 @must @rfc9126-2.1 @rfc9126-2.2
    Scenario: An app cannot push in another app's name
      Given a confidential app is ready to ask a user for access with a pushed request
      When another app pushes the request in this app's name, and the user follows the link
      Then no access is granted

    @PAR-060 @must @rfc9126-3
    Scenario: A pushed request that the app did not sign is refused
      Given an app is ready to ask a user for access with a signed request that it pushes
      When the user follows the link with a request that is signed with a foreign key
      Then no access is granted

    @PAR-065 @must @rfc9126-2.3
    Scenario: An app that has to sign cannot push its way round that
      Given an app is ready to ask a user for access with a signed request that it pushes
      When the app pushes its request unsigned, and the user follows the link
      Then no access is granted

    @PAR-066 @must @rfc9126-2.3
    Scenario: That refusal names its error
      Given an app is ready to ask a user for access with a signed request that it pushes
      When the app pushes its request unsigned, and the user follows the link
      Then the push is answered with status 400 and the error "invalid_request"

  Rule: A reference stands for one request of one app
    Whoever sees the link must not be able to change or reuse it.

    @PAR-100 @must @rfc9126-4
    Scenario: The reference leads to an authorization
      Given an app is ready to ask a user for access with a pushed request
      When the user follows the link
      Then access is granted

    @PAR-110 @must @rfc9126-2.2
    Scenario: It works only for the app that pushed it
      Given an app is ready to ask a user for access with a pushed request
      When the user follows the link with another app's id beside it
      Then no access is granted

    @PAR-112 @must @rfc9126-2.2
    Scenario Outline: A public app is no exception, on either side
      Given <owner> is ready to ask a user for access with a pushed request
      When the user follows the link with <intruder> app's id beside it
      Then no access is granted

      Examples:
        | id       | case            | owner              | intruder |
        | PAR-112a | as the owner    | a public app       | another  |
        | PAR-112b | as the intruder | a confidential app | a public |

    @PAR-120 @must @rfc9126-4 @rfc9101-6.3
    Scenario: What the link adds does not count
      Given an app is ready to ask a user for access with a pushed request
      When the user follows the link with another state beside it
      Then nothing is granted with that state

    @PAR-122 @must @rfc9126-4 @rfc9101-6.3
    Scenario: The link cannot fill in a state that was not pushed
      Given an app is ready to ask a user for access
      And the app pushes its request first
      And the app sends no state
      When the user follows the link with another state beside it
      Then nothing is granted with that state

    @PAR-123 @must @rfc9126-4 @rfc9101-6.3
    Scenario: The link cannot change which pages the user sees
      Given an app is ready to ask a user for access with a pushed request
      When a visitor follows the link with a demand to show no page beside it
      Then that demand is not heeded

    @PAR-125 @must @rfc9126-4 @rfc9101-6.3
    Scenario: A challenge that the link adds does not open the code
      Given an app is ready to ask a user for access with a pushed request
      When the user follows the link with another PKCE challenge beside it
      Then the verifier of that challenge brings no token

    @PAR-130 @should @rfc9126-4 @rfc9126-7.3
    Scenario: It works once
      Given an app is ready to ask a user for access with a pushed request
      When the user follows the link a second time
      Then no access is granted

    @PAR-131 @should @rfc9126-4 @rfc9126-7.3
    Scenario: It works once where the user is asked for consent
      Given an app is ready to ask a user for access with a pushed request
      When the user follows the link a second time, after a first use with a consent page
      Then no access is granted

    @PAR-132 @should @rfc9126-4 @rfc9126-7.3
    Scenario: It works once for a returning user too
      Given an app is ready to ask a user for access with a pushed request
      When the user follows the link a second time, after a first use with a session
      Then no access is granted

    @PAR-135 @must @rfc9126-4 @expiryWait
    Scenario: It stops working when it expires
      Given an app is ready to ask a user for access with a pushed request that expires soon
      When the user follows the link after the reference has expired
      Then no access is granted

    @PAR-136 @must @rfc9126-4 @expiryWait
    Scenario: It expires for a returning user too
      Given an app is ready to ask a user for access with a pushed request that expires soon
      And the user has given that app access before
      When the user follows the link after the reference has expired
      Then no access is granted

    @PAR-140 @must @rfc9126-4
    Scenario: An app that has to push cannot leave that out
      Given an app that has to push its requests is ready to ask a user for access
      When the user follows the link with a plain request
      Then no access is granted
