# Rules that would be long as tables.
file: {source: Made-up workshop handbook}

coaster_gears:
  title: A coaster brake sits in a hub of at most 8 gears
  when: brake == "coaster"
  require: gears <= 8

motor_brake:
  title: A bicycle with a motor has disc brakes
  when: motor != "none"
  require: brake == "disc"
  otherwise: on_request

belt_frame:
  when: drive == "belt"
  note: A belt needs a frame that opens at the rear stay
