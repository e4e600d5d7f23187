@extensions
Feature: Signed authorization requests
  An app signs its request, so that nobody can change it in the browser.

  Rule: Only what the app signed counts
    Otherwise the signature protects nothing.

    @JAR-010 @must @rfc9101-6.3
    Scenario: A signed request leads to an authorization
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link
      Then access is granted

    @JAR-020 @must @rfc9101-6.2 @rfc9101-6.3 @rfc9101-10.5
    Scenario Outline: A request that the app did not sign is refused
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with a request that <case>
      Then no access is granted

      Examples:
        | id       | case                                      |
        | JAR-020a | is signed with a foreign key              |
        | JAR-020b | is not signed                             |
        | JAR-020c | names another app                         |
        | JAR-020d | is signed with its public key as a secret |
        | JAR-020e | is signed with a key that it carries |
        | JAR-020f | names a key that is not the app's |

    # RFC 7519 has such a JWT refused by whoever reads these claims, and obliges nobody to read them.
    @JAR-022 @should @rfc9101-4
    Scenario Outline: A signed request counts only at its own time and place
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with a request that <case>
      Then no access is granted

      Examples:
        | id       | case                  |
        | JAR-022a | has expired           |
        | JAR-022b | is not valid yet      |
        | JAR-022c | is for another server |

    @JAR-025 @must @rfc9101-6.2
    Scenario: A bad signature is reported as such
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with a request that is signed with a foreign key
      Then the app or the user is told "invalid_request_object", if an error is named

    @JAR-030 @must @rfc9101-6.3
    Scenario: What the link adds does not count
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with another state beside it
      Then nothing is granted with that state

    @JAR-035 @must @rfc9101-6.3
    Scenario: A challenge that the link adds does not open the code
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with another PKCE challenge beside it
      Then the verifier of that challenge brings no token

    @JAR-037 @must @rfc9101-6.3
    Scenario: A scope that the link adds is not granted
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with a further scope beside it
      Then the app does not get the scope from the link

    @JAR-038 @must @rfc9101-6.3
    Scenario: An address that the link adds gets nothing
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with a stranger's address beside it
      Then the user is not sent to the address from the link

    @JAR-040 @must @rfc9101-10.5
    Scenario: An app that has to sign cannot leave that out
      Given an app that has to sign its requests is ready to ask a user for access
      When the user follows the link with a plain request
      Then no access is granted

    @JAR-045 @must @rfc9101-6.3
    Scenario: A signature does not vouch for an unregistered address
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with a redirect address on another host
      Then the user is not sent to that address

  Rule: A server that offers encryption reads an encrypted request
    An app encrypts what the browser must not see, and has no other way to send it.

    @JAR-060 @must @rfc9101-6.1
    Scenario: An encrypted request leads to an authorization
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with the request encrypted for the server
      Then access is granted

    @JAR-065 @must @rfc9101-6.1
    Scenario: A request that the server cannot decrypt is reported as such
      Given an app is ready to ask a user for access with a signed request
      When the user follows the link with the request encrypted for a stranger
      Then no access is granted
      And the app or the user is told "invalid_request_object", if an error is named
