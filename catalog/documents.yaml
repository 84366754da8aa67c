# The sources that figures and rules cite. `cite` is what results print.
documents:
  sew-servo-2025: {cite: SEW 31977103/FR, title: "SEW-EURODRIVE, project planning for BK, BKB, BP, BR, BY and BZ brakes, 01/2025"}
  sew-be-2019: {cite: SEW 25926675/EN, title: "SEW-EURODRIVE, project planning for BE brakes, 03/2019"}
  sew-cmp-2015: {cite: SEW 19381212/EN, title: "SEW-EURODRIVE, CMP servomotor catalog, chapters 8 to 10, 03/2015 (German: 19381204/DE)"}
  neri: {cite: Neri self-braking motors, title: "Neri Motori, catalog chapter on self-braking asynchronous motors, French and English"}
  sew-cmp-2023: {cite: SEW 27799468/EN, title: "SEW-EURODRIVE, 11/2023, model-transcribed by way of github.com/Sparkz400/KinematicsSimulation"}
  sew-drn-2018: {cite: SEW 24832936/EN, title: "SEW-EURODRIVE, 09/2018, transcribed by a model or OCR from a public copy"}
  sew-24772933: {cite: SEW 24772933/EN, title: "SEW-EURODRIVE, model-transcribed by way of github.com/ntdong3008-tech/Crane-trolley"}
  sew-dr-2010: {cite: SEW Brasil Motoredutores DR 05/2010, title: "SEW-EURODRIVE Brasil, transcribed by a model or OCR from a public copy"}
  sew-gear-2021: {cite: SEW 26878585/EN, title: "SEW-EURODRIVE, gear units, 11/2021, transcribed by a model or OCR from a public copy"}
  axion-sizer: {cite: github.com/maizlow/axion-sizer, title: A public sizing tool; only CM3C63L and the CM3C71S torques are confirmed elsewhere}
  own: {cite: Our own rule, title: A rule or estimate of this project that stands in no manual}
  mechanics: {cite: Rigid-body mechanics, title: Textbook relations between a machine and its shaft}
