@extensions @ownUser
Feature: The pages that approve a device
  A user types a device's code, logs in and decides. The server may note an approval at any of those steps.

  Rule: A device is approved only by a user who has decided to
    Anyone can start a device, and send someone its code or its link.

    @DEV-130 @must @rfc8628-3.5
    Scenario Outline: A visit that ends early approves nothing
      Given an app on a device is waiting for a user
      And <visit>
      When the device asks for its token anyway
      Then the request is refused

      Examples:
        | id       | case                    | visit                                                                |
        | DEV-130a | nobody logs in          | a visitor has typed its code, and has not logged in                  |
        | DEV-130b | a returning user leaves | a user who approved an earlier device has left the page that asks    |

    @DEV-135 @should @rfc8628-3.3.1
    Scenario: A returning user who comes by a link is asked too
      Given an app on a device has been approved by a user
      When the user opens the link of a second device of that app
      Then that device gets no token until the user presses something

    # RFC 6749 §10.12 demands this of the authorization endpoint, and no text does of these pages.
    @DEV-137 @should @houseRule
    Scenario: An approval that another site submits approves nothing
      Given an app on a device is waiting for a user
      When another site submits a returning user's approval, and the device asks for its token
      Then the request is refused
