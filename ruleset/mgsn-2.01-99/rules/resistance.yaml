amends: resistance
clause: {document: {ru: "МГСН 2.01-99*; СНиП 23-02-2003", en: "MGSN 2.01-99*; SNiP 23-02-2003"}, table: "4"}
