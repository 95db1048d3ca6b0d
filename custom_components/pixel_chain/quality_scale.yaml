# Our own reading of Home Assistant's quality scale. Custom integrations are not graded, so the manifest claims no tier.
# Coverage is of lines: scripts/test tests/edge tests/engine tests/bridge --cov=custom_components/pixel_chain
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: Only the link's sensors poll, and they read what the heartbeat has already brought.
  brands:
    status: done
    comment: The icon is served from brand/, as for any custom integration.
  common-modules:
    status: done
    comment: The base entity is in entity.py. Nothing is fetched, so there is no coordinator.
  config-flow: done
  config-flow-test-coverage:
    status: done
    comment: Every line of config_flow.py and flows/, as measured on release 1.1.0.
  dependency-transparency:
    status: done
    comment: NumPy and serialx are open source and on PyPI. They are not pinned, since a pin would fight core's.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: It has no conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: It has no triggers.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: A bridge is greeted and asked for the timing. Adalight and DDP have no answer, so those are only opened.
  test-before-setup:
    status: exempt
    comment: >-
      Set-up tries the bridge, but on purpose raises no ConfigEntryNotReady. An entry's groups may light other bridges,
      and its layout must stay readable. Its entities are unavailable instead, and a fault that won't pass gets a repair.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: done
    comment: >-
      Home Assistant skips unavailable entities, so a light whose bridge is away stays available for five minutes,
      and then for as long as it is on. Otherwise an "off" would be lost.
  integration-owner:
    status: todo
    comment: The project has no public repository yet, so codeowners is empty.
  log-when-unavailable:
    status: done
    comment: One line each way. The loss is a warning, not info, so that it shows by default.
  parallel-updates: done
  reauthentication-flow:
    status: done
    comment: The only credential is the key in a typed esphome URL.
  test-coverage:
    status: done
    comment: 99 % in all, and at least 95 % in every module, as measured on release 1.1.0.

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: done
    comment: A Pico is discovered on USB. An ESPHome device is the ESPHome integration's to find, and is then listed as a port.
  discovery-update-info: done
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: done
    comment: A device appears with its subentry, with no reload.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: done
    comment: A device goes with its subentry.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: It makes no HTTP requests.
  strict-typing: done
