@extensions
Feature: A device that keeps asking
  A device asks again and again, beside other devices of its app, and its code has to stay what it was.

  Rule: A device code brings tokens once
    Each further set of tokens is one that the user does not know of.

    @DEV-210 @should @houseRule @ownUser
    Scenario: A public app's device code brings tokens once
      Given a public app on a device has been approved by a user
      When the app collects its tokens, and sends the device code again
      Then the request is refused

    @DEV-212 @should @houseRule @ownUser @serial
    Scenario: A device code brings tokens once even when requests race
      Given an app on a device has been approved by a user
      When the app sends the request 4 times at once
      Then at most one of them brings a token

  Rule: A device code keeps its lifetime and its user
    A thief's device can ask for days, until someone is tricked into typing its code.

    @DEV-220 @must @rfc8628-3.2 @expiryWait
    Scenario: Asking does not keep a device code alive
      Given an app on a device has asked shortly before its codes expired
      When the device asks for its token anyway
      Then the error is "expired_token" or "invalid_grant"

    @DEV-230 @must @rfc8628-3.4 @ownUser
    Scenario: A second device's user does not become the first one's
      Given an app on a device has been approved by a user
      And another user has approved a second device of that app
      When the app sends the request
      Then any token that comes stands for the first user
