@extensions
Feature: Signing in on a TV or a kiosk
  A device with no keyboard shows a short code, and the user approves it in a browser somewhere else.

  Rule: An approved device gets its token
    The device can only wait and ask, so everything rests on the server's answers.

    @DEV-010 @must @rfc8628-3.3 @rfc8628-3.5 @productionSafe
    Scenario Outline: A device gets a token once the user has approved it
      Given <case> on a device has been approved by a user
      When the app sends the request
      Then the app gets an access token that works

      Examples:
        | id       | case               |
        | DEV-010a | a public app       |
        | DEV-010b | a confidential app |

    @DEV-012 @must @rfc8628-3.4 @rfc8628-3.5 @expiryWait @productionSafe
    Scenario: A device that asked too early still gets its token
      Given an app on a device is waiting for a user
      And the device has asked once, and waited its turn
      And the user has approved it since
      When the app sends the request
      Then the app gets an access token that works

    @DEV-015 @must @rfc8628-3.3 @productionSafe
    Scenario: The address that a device shows takes its code
      Given an app on a device is ready to ask for its codes
      When the user types the code of a new device at the address that it shows
      Then the server's pages take the code

    @DEV-020 @must @rfc8628-3.2 @productionSafe
    Scenario: The device is told all that it needs
      Given an app on a device is ready to ask for its codes
      When the app sends the request
      Then the answer has both codes, the address to show and their lifetime

    @DEV-021 @must @rfc8628-3.1 @productionSafe
    Scenario: The device is told each thing once
      Given an app on a device is ready to ask for its codes
      When the app sends the request
      Then no member of the answer has two values

    @DEV-022 @must @rfc8628-3.3 @productionSafe
    Scenario: The user is sent to an HTTPS address
      Given the server issues tokens, and is not plain HTTP on loopback
      And an app on a device is ready to ask for its codes
      When the app sends the request
      Then each address for the user is an HTTPS one

    @DEV-025 @must @rfc8628-3.1 @productionSafe
    Scenario: An unknown parameter in a device's request is ignored
      Given an app on a device is ready to ask for its codes
      When the app sends the request with a parameter that nobody has defined
      Then the request succeeds

    @DEV-026 @must @rfc8628-3.1
    Scenario Outline: An empty parameter in a device's request counts as left out
      Given <app> on a device is ready to ask for its codes
      When the app sends the request with an empty "<parameter>" in place of none
      Then the request succeeds

      Examples:
        | id       | case                  | app          | parameter     |
        | DEV-026a | a scope               | an app       | scope         |
        | DEV-026b | a public app's secret | a public app | client_secret |

    @DEV-027 @should @rfc8628-3.1 @rfc8628-3.2 @productionSafe
    Scenario: A device's request that names its app twice is refused
      Given a public app on a device is ready to ask for its codes
      When the device names its app twice
      Then the request is refused

  Rule: Without the user's approval a device gets nothing
    Anyone can start a device flow.

    @DEV-030 @must @rfc8628-3.5 @productionSafe
    Scenario Outline: A device that was not approved is refused
      Given an app on a device <case>
      When the device asks for its token anyway
      Then the request is refused

      Examples:
        | id       | case                      |
        | DEV-030a | is waiting for a user     |
        | DEV-030b | has been denied by a user |

    @DEV-032 @must @rfc8628-3.5 @expiryWait @productionSafe
    Scenario: A denied device that asks again is refused again
      Given an app on a device has been denied by a user
      And the device has asked once, and waited its turn
      When the device asks for its token anyway
      Then the request is refused

    @DEV-035 @must @rfc8628-3.5 @productionSafe
    Scenario: Approving one device approves no other
      Given an app on a device is waiting for a user, who has approved a second one
      When the device asks for its token anyway
      Then the request is refused

    @DEV-040 @must @rfc8628-3.5 @productionSafe
    Scenario: A waiting device is told to keep waiting
      Given an app on a device is waiting for a user
      When the app sends the request
      Then the error is "authorization_pending" or "slow_down"

    @DEV-042 @must @rfc8628-3.5 @expiryWait @productionSafe
    Scenario: A waiting device that asks again is still told to keep waiting
      Given an app on a device is waiting for a user
      And the device has asked once, and waited its turn
      When the app sends the request
      Then the error is "authorization_pending" or "slow_down"

    @DEV-045 @must @rfc8628-3.5 @productionSafe
    Scenario: A denied device is told so
      Given an app on a device has been denied by a user
      When the app sends the request
      Then the error is "access_denied"

    @DEV-050 @must @rfc8628-3.5 @expiryWait @productionSafe
    Scenario: An expired device code is reported as such
      Given an app on a device has waited past the lifetime of its codes
      When the app sends the request
      Then the error is "expired_token" or "invalid_grant"

    @DEV-055 @must @rfc8628-3.2 @expiryWait @productionSafe
    Scenario: An approval does not keep a device code alive
      Given an app on a device has been approved, and has then waited past the lifetime of its codes
      When the device asks for its token anyway
      Then the request is refused

    @DEV-057 @must @rfc8628-3.2 @expiryWait
    Scenario: A user code that has expired approves nothing
      Given an app on a device has waited past the lifetime of its codes
      And the user has typed its code all the same, and approved if asked
      When the device asks for its token anyway
      Then the request is refused

    # The section gives the user code a lifetime, and leaves the pages to the server.
    @DEV-058 @should @rfc8628-3.2 @expiryWait @ownUser
    Scenario: The pages do not report success for a user code that has expired
      Given an app on a device has waited past the lifetime of its codes
      When the user types its code all the same, and approves if asked
      Then the pages do not end as they do for a device that is connected

  Rule: A device code works only for the device that it was given to
    Whoever else redeems it gets the user's access.

    @DEV-060 @must @rfc8628-3.4 @ownUser
    Scenario Outline: An approved code is refused to anyone else
      Given an app with a secret on a device has been approved by a user
      When <request>
      Then the request is refused

      Examples:
        | id       | case            | request                                                 |
        | DEV-060a | another app     | another app sends the request                           |
        | DEV-060b | a wrong secret  | the app sends the request with a wrong secret           |
        | DEV-060c | a tampered code | the app sends the request with a tampered "device_code" |

    @DEV-062 @must @rfc8628-3.4 @ownUser
    Scenario Outline: An approved code is refused to every kind of other app
      Given <owner> on a device has been approved by a user
      When the device code is sent by <intruder> that it was not given to
      Then the request is refused

      Examples:
        | id       | case                                  | owner              | intruder           |
        | DEV-062a | a public app's, to a confidential one | a public app       | a confidential app |
        | DEV-062b | a public app's, to a public one       | a public app       | a public app       |
        | DEV-062c | a confidential app's, to a public one | a confidential app | a public app       |

    @DEV-063 @must @rfc8628-3.4
    Scenario: A confidential app's code is refused to its id alone
      Given a confidential app on a device has been approved by a user
      When the app sends the request with its id but no credentials
      Then the request is refused

    @DEV-065 @must @rfc8628-3.5 @productionSafe
    Scenario: An unknown device code is reported as an invalid grant
      Given an app on a device is waiting for a user
      When the app sends the request with a tampered "device_code"
      Then the error is "invalid_grant" or "expired_token"

    @DEV-067 @should @houseRule @ownUser
    Scenario: A device code brings tokens once
      Given an app on a device has been approved by a user
      When the app collects its tokens, and sends the device code again
      Then the request is refused

    @DEV-070 @must @rfc8628-3.1
    Scenario: Asking for codes takes the app's credentials
      Given an app with a secret on a device is ready to ask for its codes
      When the app sends the request with a wrong secret
      Then the request is refused

    @DEV-072 @must @rfc8628-3.1
    Scenario: A confidential app's id alone brings no codes
      Given a confidential app on a device is ready to ask for its codes
      When the app sends the request with its id but no credentials
      Then the request is refused

    @DEV-075 @must @rfc8628-3.2
    Scenario: A device's wrong secret is reported as an invalid client
      Given an app with a secret on a device is ready to ask for its codes
      When the app sends the request with a wrong secret
      Then the error is "invalid_client"

    @DEV-080 @should @rfc8628-5.2 @productionSafe
    Scenario: A device code is too long to guess
      Given an app on a device is ready to ask for its codes
      When the app sends the request
      Then the device code has room for 120 random bits

  Rule: The user can tell which device they are approving
    A thief can send someone a link that approves the thief's own device.

    @DEV-090 @should @rfc8628-3.3 @productionSafe
    Scenario: The address to type does not hold the code
      Given an app on a device is ready to ask for its codes
      When the app sends the request
      Then the address to show does not hold the user's code

    @DEV-100 @should @rfc8628-3.3.1 @productionSafe
    Scenario: A user who comes by a link is shown the code to compare
      Given an app on a device is waiting for a user
      When the user approves it by the link that holds the code
      Then one of the pages showed the code

    @DEV-110 @should @rfc8628-6.1
    Scenario: No two characters of a user's code look alike
      Given an app on a device is ready to ask for its codes
      When the app asks for 40 codes
      Then no two characters in the users' codes look alike
