exceptions:
  not_a_sendspin_url:
    message: '{field}: "{value}" is not the address of a server, such as 192.168.1.20 or ws://music.local:8927/sendspin'
  sendspin_not_installed:
    message: "{requirement} could not be installed. Check that Home Assistant can reach the internet, and see its log"
  sendspin_not_paired:
    message: The server did not let the input in. Submit to try again
  sendspin_unreachable:
    message: "No Sendspin server answers at {url}, or it is too old. Check the address, and update Music Assistant"
  sound_source_unknown:
    message: There is no sound input named "{name}".{suggestion}

issues:
  sendspin_code:
    title: "Pairing code for {name}: {code}"
    description: Type **{code}** into Music Assistant to pair {input}.
  sendspin_not_installed:
    title: A Sendspin input lacks its library
    description: >-
      {input} hears nothing, because {requirement} could not be installed. Check that Home Assistant can reach the
      internet, and restart it.
  sendspin_unpaired:
    title: A Sendspin input is not paired
    description: >-
      {input} hears nothing until the server lets it in. Find it among the players in Music Assistant's settings, and
      approve or pair it. If you are asked for a code, it appears here among the repairs.
