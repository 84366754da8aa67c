features:
  order: {values: [stock, special], prefer: 1}
stated: {value: gears * 2, source: Made-up}
few_gears: {when: order == "stock", require: stated <= 30, source: Made-up}
