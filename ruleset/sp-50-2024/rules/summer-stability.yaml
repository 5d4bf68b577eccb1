amends: summer-stability
clause: {document: {ru: СП 50.13330.2024, en: SP 50.13330.2024}, section: "6.1"}
when: other_side == "outdoors" and hot_july and inertia < 4
