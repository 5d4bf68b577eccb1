amends: glazing-temperature
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "5.7"}
when: element == "window" or slope >= 45
otherwise: {ru: остекление положе 45° проверяется по точке росы, en: glazing flatter than 45° is checked against the dew point instead}
