@extensions @ownUser
Feature: A device, whatever came before
  Users come by a link, come back, and type a code twice, while devices ask too often and side by side.

  Rule: An approval reaches its device
    The user sees "done", and the device waits for ever.

    @DEV-240 @must @rfc8628-3.5
    Scenario: A device that was approved by its link gets its token
      Given an app on a device is waiting for a user
      And the user has approved it since, by the link that holds the code
      When the app sends the request
      Then the app gets an access token that works

    @DEV-242 @must @rfc8628-3.5 @expiryWait
    Scenario: A device that was told to slow down still gets its token
      Given an app on a device is waiting for a user
      And the device has been told to slow down, and has done so
      And the user has approved it since
      When the app sends the request
      Then the app gets an access token that works

  Rule: A device gets what was approved for it, once
    A server may look a device up by its app or its user, and find another one.

    @DEV-250 @must @rfc8628-3.5
    Scenario: An earlier approval does not outweigh a denial
      Given an app on a device has been approved by a user
      And an app on a device has been denied by a user
      When the device asks for its token anyway
      Then the request is refused

    @DEV-255 @should @houseRule
    Scenario: A second approval does not make a used device code new
      Given an app on a device has been approved by a user
      When the app collects its tokens, the user approves the same code again, and the app sends the device code again
      Then the request is refused

    @DEV-260 @must @rfc6749-5.2
    Scenario: A second device's scopes do not become the first one's
      Given an app on a device is waiting for a user
      And a second device of that app has asked for a further scope
      And the user has approved only the first device
      When the first device asks for its token
      Then the app does not get that further scope

    @DEV-265 @must @rfc8628-3.4
    Scenario: Another app's credentials do not redeem a device code in its owner's name
      Given an app with a secret on a device has been approved by a user
      When another app on a device authenticates, but names the first app in the body
      Then the request is refused
