no_magnet_brakes_on_hoists:
  title: We fit no permanent-magnet brake to a vertical axis
  when: axis == "vertical"
  require: brake_family not in ["BK", "BKB"]
  source: Made-up works standard
  remedies: [a spring-applied brake]
