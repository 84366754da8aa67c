# Made-up documents. Each drive is: its line, its motor or spare brake, its right statuses, and features that must be read.
# The statuses follow from the manuals: BE05 has up to 5 Nm, BE1 5 to 10, BE2 5 to 20, BE5 14 to 55, BE11 20 to 110,
# and BSG takes DC 24 V only.
english quote with a letterhead and terms:
  text: |
    Example Drives Ltd · 12 Mill Road · Leeds LS1 4AB
    Tel. 0113 400 230   Fax 0113 400 24
    QUOTATION No. 230400          Date: 14.03.2025          Page 1 of 2
    Your reference: Hoist line 3, brake motors
    Dear Sirs, thank you for your enquiry. We are pleased to quote as follows.

    Item  Qty   Description                                   Unit price    Total
    100   2     Helical-bevel gearmotor                       1,480.00      2,960.00
                KA47 DRN90L4/BE2/TF
                Speed [r/min]                  : 1461 / 75
                Total ratio [i]                : 19.58
                Ma max [Nm]                    : 400
                Output torque [Nm]             : 192
                Service factor SEW-FB          : 2.1
                Mounting position              : M1A
                Terminal box pos. [°]/cable entry : 0 (R) / normal
                Lubricant / quantity [l]       : CLP 220 Miner.Oil / 0.80
                Paint coat                     : Top coat RAL7031 blue gray
                Hollow shaft                   : 35mm
                Motor power [kW]               : 1.5
                Motor frequency [Hz]           : 50
                Cyclic duration factor S1-S10  : S1
                Motor voltage [V] / connection : 230/400 delta/star
                Rated current [A]              : 5.9 / 3.4
                cos phi                        : 0.74
                Wiring diagram                 : R13
                Thermal class [°C]/Enclosure[IP] : 155(F) / 54
                International efficiency class : IE3
                Efficiency at 50/75/100% Pn [%] : 84.6 / 86.1 / 85.6
                CE mark                        : Yes
                Brake                          : BE2
                Brake voltage [V]/torque [Nm]  : 400 AC / 20
                Brake wiring diagram           : B101
                Brake rectifier                : BG1.5
                Motor protection               : TF = PTC temperature sensor
                Net weight [kg]                : 45.000
                Commodity code                 : 85015220
                Country of origin              : DE
                Delivery time                  : 3 weeks
                Discount 20 %                                               -592.00

    Example Drives Ltd, registered in England No. 110230. VAT GB 400 2300 55
    QUOTATION No. 230400                                      Page 2 of 2
    Item  Qty   Description                                   Unit price    Total
    200   1     Helical gearmotor                             980.00        980.00
                R37 DRN80M4/BE1
                Motor power [kW]               : 0.75
                Brake voltage [V]/torque [Nm]  : 230 AC / 14

    300   1     Packing and freight                           55.00         55.00
    Total net                                                               3,403.00
    Terms of payment: 30 days net. Prices are ex works.
    Brakes are wearing parts and are excluded from the warranty.
  drives:
    - 8 DRN90L4 valid braking_torque=20 voltage=AC400 control=BG
    - 45 DRN80M4 invalid braking_torque=14 voltage=AC230

german confirmation:
  text: |
    Auftragsbestätigung 40023055                              Seite 1 von 1
    Kunden-Nr.: 110400      Ihre Bestellung: 4500230400 vom 02.04.2025

    Pos.  Menge    Bezeichnung                      Einzelpreis   Gesamtpreis
    10    1 ST     Flachgetriebemotor               1.870,00      1.870,00
                   FA67/G DRN100L4/BE5HR/TF
                   Drehzahl [1/min]............: 1456 / 58
                   Übersetzung gesamt [i]......: 25,13
                   Abtriebsdrehmoment [Nm].....: 495
                   Bauform.....................: M1
                   Motorleistung [kW]..........: 3
                   Motorspannung [V]/Schaltart.: 400/690 Dreieck/Stern
                   Wärmeklasse/Schutzart.......: 155(F)/54
                   Bremse......................: BE5
                   Bremsenspannung [V]/Bremsmoment [Nm]: 400 AC / 40
                   Bremsenansteuerung..........: BGE1.5
                   Handlüftung.................: HR = selbsttätig zurückspringend
                   Liefertermin: KW 20
    20    3 ST     Stirnradgetriebemotor            640,00        1.920,00
                   R27 DRN71M4/BE05
                   Bremsmoment [Nm]............: 10
                   Bremsenspannung [V].........: 230 AC
    Summe netto                                                   3.790,00
    Es gelten unsere Allgemeinen Geschäftsbedingungen.
  drives:
    - 5 DRN100L4 valid braking_torque=40 voltage=AC400 control=BGE manual_release=HR
    - 19 DRN71M4 invalid braking_torque=10

french quote:
  text: |
    DEVIS N° 2025-0412                               Page 1/1
    Poste 1   Qté 2   Motoréducteur à couple conique      2 340,00 €
    K57 DRN90L4/BE2
    Puissance moteur : 1,5 kW
    Tension moteur : 230/400 V
    Vitesse de sortie : 48 tr/min
    Couple de sortie : 295 Nm
    Couple de freinage : 20 Nm
    Tension frein : 400 V AC
    Commande de frein : BG 1.5
    Prix unitaire HT : 1 170,00 €

    Poste 2   Qté 1   Motoréducteur à vis sans fin        890,00 €
    SA47 DRN80M4/BE1
    Couple de freinage : 20 Nm
    Tension frein : 230 V AC
    Délai : 4 semaines

    Conditions de paiement : 45 jours fin de mois
  drives:
    - 2 DRN90L4 valid braking_torque=20 voltage=AC400 control=BG
    - 13 DRN80M4 invalid braking_torque=20

italian confirmation:
  text: |
    Conferma d'ordine n. 5521 del 03/02/2025        Pagina 1 di 1
    Pos. 10  Motoriduttore ad ingranaggi cilindrici   Q.tà 4   EUR 712,50
      Tipo: R47 DRN90S4/BE2
      Potenza motore [kW]: 1,1
      Tensione motore [V]: 230/400
      Coppia in uscita [Nm]: 180
      Coppia frenante [Nm]: 14
      Tensione freno [V]: 230 AC
      Raddrizzatore: BG1.5
      Forma costruttiva: M1
      Verniciatura: RAL 7031
    Pos. 20  Motoriduttore a coppia conica            Q.tà 1   EUR 1.412,00
      Tipo: K67 DRN100L4/BE5
      Tensione freno: 400 V AC
      Comando freno: BSG
    Imballo: compreso. Resa: franco fabbrica.
  drives:
    - 2 DRN90S4 valid braking_torque=14 voltage=AC230 control=BG
    - 12 DRN100L4 invalid control=BSG

spanish offer:
  text: |
    OFERTA 88213                                    Página 1 de 1
    1.  MOTORREDUCTOR SEW  SA57/T DRN80M4/BE1        2 uds.   845,00 €
        Potencia: 0,75 kW
        Velocidad de salida: 24 rpm
        Par de salida: 220 Nm
        Tensión del motor: 230/400 V 50 Hz
        Tensión del freno: 230 V CA
        Par de frenado: 10 Nm
        Posición de montaje: M1A
    2.  MOTORREDUCTOR SEW  R57 DRN90L4/BE2           1 ud.    910,00 €
        Par de frenado: 28 Nm
    Plazo de entrega: 20 días
    Portes no incluidos
  drives:
    - 2 DRN80M4 valid braking_torque=10 voltage=AC230
    - 10 DRN90L4 invalid braking_torque=28

portuguese proposal:
  text: |
    Proposta Comercial 7741/25                       Folha 1/1
    Item 001 - Motoredutor de engrenagens helicoidais
    Modelo: R67 DRN100L4/BE5
    Potência [kW]: 3,0
    Tensão do motor [V]: 220/380
    Frequência [Hz]: 60
    Torque de saída [Nm]: 410
    Tensão do freio [V]: 220 CA
    Torque de frenagem [Nm]: 40
    Retificador: BGE 1.5
    Preço unitário: R$ 9.870,00
    Item 002 - Motoredutor de rosca sem-fim
    Modelo: SA47 DRN71M4/BE05
    Torque de frenagem [Nm]: 7
    Preço unitário: R$ 4.120,00
  drives:
    - 2 DRN100L4 valid braking_torque=40 voltage=AC230 control=BGE
    - 12 DRN71M4 invalid braking_torque=7

russian offer:
  text: |
    Коммерческое предложение № 412 от 10.02.2025        Стр. 1 из 1
    Поз. 1  Мотор-редуктор KA47 DRN90L4/BE2   2 шт.   145 000,00 руб.
    Мощность двигателя, кВт: 1,5
    Напряжение двигателя, В: 230/400
    Крутящий момент, Нм: 192
    Тормозной момент, Нм: 20
    Напряжение тормоза, В: 400 AC
    Выпрямитель: BG1.5
    Монтажное положение: М1
    Поз. 2  Мотор-редуктор R37 DRN80M4/BE1   1 шт.   88 000,00 руб.
    Тормозной момент: 20 Нм
    Напряжение тормоза: 220 В
    Итого: 378 000,00 руб.
    Срок поставки: 10 недель
  drives:
    - 2 DRN90L4 valid braking_torque=20 voltage=AC400 control=BG
    - 10 DRN80M4 invalid braking_torque=20 voltage=AC230

chinese quote:
  text: |
    报价单 编号：20250311            第1页 共1页
    1  减速电机 R47 DRN90L4/BE2   2台   8500.00
    电机功率：1.5kW
    电机电压：220/380V
    输出扭矩：195Nm
    制动力矩：20Nm
    制动电压：380V AC
    安装位置：M1
    2  减速电机 SA47 DRN80M4/BE1   1台   6200.00
    制动力矩：20Nm
    合计：23200.00
  drives:
    - 2 DRN90L4 valid braking_torque=20 voltage=AC400
    - 9 DRN80M4 invalid braking_torque=20

a block that runs over the end of a page:
  text: |
    Order confirmation 5512                          Page 1 of 2
    10  1  Gearmotor K57 DRN90L4/BE2                 1.210,00 EUR
           Motor power : 1,5 kW
    Carried forward                                  1.210,00 EUR
    Example Antriebe GmbH, Industriestr. 24, 76646 Musterstadt
    Bank: Musterbank   IBAN DE02 1203 0000 0000 2020 51   BIC BYLADEM1001
    Managing director: see the register HRB 230400

    Order confirmation 5512                          Page 2 of 2
    Customer: 400230     Date: 2025-03-01
    Brought forward                                  1.210,00 EUR
           Braking torque : 55 Nm
    20  1  Gearmotor K57 DRN90L4/BE2                 1.210,00 EUR
           Braking torque : 20 Nm
  drives:
    - 2 DRN90L4 invalid braking_torque=55
    - 13 DRN90L4 valid braking_torque=20

a block without indents that runs over the end of a page:
  text: |
    Pos. 1
    Type: K57 DRN90L4/BE2
    Motor power: 1.5 kW

    Page 1 of 2
    Example Drives Inc., 400 Main Street, Springfield
    Quotation 20 of 24 March

    Brake torque: 40 Nm
    Brake voltage: 460 V AC
    Pos. 2
    Type: K57 DRN90L4/BE2
    Brake torque: 14 Nm
  drives:
    - 1 DRN90L4 invalid braking_torque=40
    - 11 DRN90L4 valid braking_torque=14

a mail:
  text: |
    From: purchasing
    Subject: RFQ brake motors for line 4
    Date: Mon, 3 Mar 2025 10:24

    Hello,

    please quote the following by Friday:

    - 2x R47 DRN90L4/BE2, brake 20 Nm, 400 V AC
    - 1x SA47 DRN80M4/BE1
      brake 14 Nm, 230 V AC
    - 4x KA37 DRN71M4/BE05/TF

    Delivery to our plant, gate 24. Thanks and best regards
    Phone +49 7251 400-230
  drives:
    - 9 DRN90L4 valid braking_torque=20 voltage=AC400
    - 10 DRN80M4 invalid braking_torque=14
    - 12 DRN71M4 valid

nameplate of a gearmotor:
  text: |
    SEW-EURODRIVE
    76646 Bruchsal/Germany
    R47 DRN90L4/BE2/TF
    01.7512345601.0001.19      Inverter duty VPWM  3~IEC60034
    Hz 50   r/min 1461/75      V 220-230 Δ/380-400 Y
    kW 1.5 S1                  A 5.9/3.4     IE3
    cosφ 0.74                  eff% 85.6     IP54
    Th.Cl. 155(F)
    i 19.27   Nm 189   IM M1   Vbr 400 AC
    kg 41.000                  Nm 20         BG1.5
    CLP 220 Miner.Öl/0.7l      188 578 2 DE    Made in Germany
  drives:
    - 3 DRN90L4 valid voltage=AC400 control=BG

nameplate of a gearmotor with a wrong torque:
  text: |
    R47 DRN80M4/BE1/TF
    Hz 50   r/min 1440/75      V 230/400
    kW 0.75 S1                 A 3.05/1.75
    i 19.27   Nm 96   IM M1
    Vbr 230 AC   Nm 20   BG1.5
  drives:
    - 1 DRN80M4 invalid|unverified

two nameplates of servomotors:
  text: |
    SEW-EURODRIVE 76646 Bruchsal/Germany
    CMP71M/BP/KY/RH1M/SB1
    01.1234567801.0001.15     3~IEC60034
    Mo 9.4 Nm    Mpk 30.8 Nm   nN 3000 r/min
    Io 7.5 A     Imax 39 A     IP 65
    Usys 400 V   Th.Kl. F
    Ubr 24 DC    Mbr 14 Nm     BMV
    IM B5   kg 11.2

    SEW-EURODRIVE 76646 Bruchsal/Germany
    CMPZ80M/BY/KY/AK1H/SB1
    Mo 18.7 Nm   Mpk 62.6 Nm   nN 4500 r/min
    Usys 400 V
    Bremse 400 V AC   80 Nm   BME1.5
  drives:
    - 2 CMP71M valid braking_torque=14 voltage=DC24 control=BMV
    - 11 CMPZ80M invalid braking_torque=80

wrapped designations:
  text: |
    1  KA47/T
       DRN90L4/BE2
    2  R37 DRN71M4
       /BE11/TF
    3  R37 DRN71M4/BE
       11/TF
    4  R37 DRN
       71M4/BE11
    5  R37 DRN71M4/BE1
       1/TF
    6  R37 DRN80M4-
       BE11-TF
    7  K47 CMP71M/BP/
       HR/KY
    8  R37 DRN71M4
       BE11
  drives:
    - 1 DRN90L4 valid gear_unit=KA47
    - 3 DRN71M4 invalid brake=BE11
    - 5 DRN71M4 invalid brake=BE11
    - 7 DRN71M4 invalid brake=BE11
    - 9 DRN71M4 invalid|unverified
    - 11 DRN80M4 invalid brake=BE11
    - 13 CMP71M unverified|invalid manual_release=HR
    - 15 DRN71M4 invalid brake=BE11

a designation wrapped beside its price:
  text: |
    Pos  Qty  Description                 Price
    10   2    SA57 DRN80M4/               1.234,00
              BE11HR/TF
    20   1    KA47/T DRN90L4/BE2/TF/      980,00 EUR
              ES7C
              Braking torque: 20 Nm
  drives:
    - 2 DRN80M4 invalid brake=BE11
    - 4 DRN90L4 valid braking_torque=20 encoder=ES7C

a data sheet with a heading for the brake:
  text: |
    Product data
    Catalog designation     K67 DRN100L4/BE5/TF
    Motor
    Power                   3 kW
    Voltage                 400 V
    Rated torque            19.7 Nm
    Brake
    Type                    BE5
    Voltage                 230 V
    Torque                  80 Nm
    Control                 BGE1.5
    Gear unit
    Ratio                   24.0
    Torque                  470 Nm
  drives:
    - 2 DRN100L4 invalid braking_torque=80 voltage=AC230

a sound data sheet with a heading for the brake:
  text: |
    Catalog designation: K67 DRN100L4/BE5/TF

    Gear unit
    Ratio: 24.0
    Torque: 470 Nm

    Motor
    Power: 3 kW
    Voltage: 400 V
    Torque: 19.7 Nm

    Brake
    Voltage: 24 V DC
    Torque: 40 Nm
    Control: BSG
  drives:
    - 1 DRN100L4 valid braking_torque=40 voltage=DC24 control=BSG

labels that we do not know:
  text: |
    1  R47 DRN80M4/BE1
       Jarrumomentti: 20 Nm
    2  R47 DRN80M4/BE1
       Väri: RAL 7031
       Paino: 28 kg
    3  R47 DRN80M4/BE1
       Brake setting: 20
    4  R47 DRN80M4/BE1
       Braking torque: to be advised
    5  R47 DRN80M4/BE1
       Brake rectifier: XYZ 1.5
  drives:
    - 1 DRN80M4 unverified|invalid
    - 3 DRN80M4 valid
    - 6 DRN80M4 unverified|invalid
    - 8 DRN80M4 unverified
    - 10 DRN80M4 unverified|invalid

other articles between the drives:
  text: |
    Pos.  Qty  Description                          Price
    10    1    R47 DRN80M4/BE1                      812,00
               Brake voltage : 400 AC
    20    1    Frequency inverter MC07B0008-5A3-4-00    420,00
               Supply voltage : 3x380-500 V AC
               Control voltage : 24 V DC
               Output power : 0,75 kW
    30    1    Braking resistor BW072-003           55,00
               Resistance : 72 Ohm
    40    20   Brake motor cable, per metre         7,00
               Rated voltage : 600 V
    50    1    Spare brake BE2                      210,00
               Braking torque : 28 Nm
               Brake voltage : 400 AC
    60    1    R47 DRN90L4/BE2                      912,00
    70    1    Torque limiter 55 Nm                 130,00
  drives:
    - 2 DRN80M4 valid voltage=AC400
    - 12 BE2 invalid braking_torque=28
    - 15 DRN90L4 valid

the brake only in the block:
  text: |
    Item 1: Gearmotor R47 DRN80M4
    Brake: BE11
    Item 2: Gearmotor R47 DRN80M4
    Brake: none
    Item 3: Gearmotor R47 DRN80M4
    Brake type: BE1
    Manual release: yes
    Braking torque: 10 Nm
  drives:
    - 1 DRN80M4 invalid brake=BE11
    - 3 DRN80M4 not_applicable
    - 5 DRN80M4 valid brake=BE1 braking_torque=10

each part behind its own label:
  text: |
    Gear unit: KA47
    Motor: DRN90L4
    Brake: BE2
    Braking torque: 20 Nm

    Gear unit: SA47
    Motor: DRN80M4
    Brake: BE1
    Braking torque: 20 Nm
  drives:
    - 1 DRN90L4 valid gear_unit=KA47 braking_torque=20
    - 6 DRN80M4 invalid gear_unit=SA47 braking_torque=20

an american quote:
  text: |
    Line 1   Qty 2   KT67 DRN100L4/BE5HR   $2,410.00 ea
       Motor HP: 4
       Motor Voltage: 230/460V 60Hz
       Output Torque: 3,540 lb-in
       Brake Voltage: 460V
       Brake Torque: 354 lb-in
       Brake Control: BGE1.5
       Conduit Box: 0 deg, cable entry X
       Lead Time: 5-7 business days ARO
    Line 2   Qty 1   R37 DRN80M4/BE1   $910.00 ea
       Brake Torque (lb-in): 177
    FOB shipping point. Net 30.
  drives:
    - 1 DRN100L4 valid braking_torque=40 voltage=AC460 control=BGE
    - 10 DRN80M4 invalid braking_torque=20

the site in a block:
  text: |
    10  R47 DRN90L4/BE2
        Ambient temperature: -20 ... +40 °C
        Installation altitude: 1000 m
        Thermal class: 155 °C (F)
        Area: non-hazardous
        Explosion protection: none
    20  R47 DRN90L4/BE2
        Area classification: Zone 21
    30  R47 DRN90L4/BE2
        ATEX: II 3D Ex tc IIIB T120°C Dc
  drives:
    - 1 DRN90L4 valid ambient=40
    - 7 DRN90L4 invalid
    - 9 DRN90L4 invalid design=ex

free text under the items:
  text: |
    1) R47 DRN90L4/BE2
       1.5 kW, 230/400 V, 50 Hz, IP54, class F, i = 19.27, 189 Nm
       with brake 400 V AC, 20 Nm, rectifier BG1.5
       painted RAL 7031, for conveyor 24, drawing 400-230
    2) R47 DRN80M4/BE1
       0.75 kW, 230/400 V, 50 Hz
       with brake 400 V AC,
       20 Nm
    3) R47 DRN80M4/BE1
       same as delivered in 2019, our order 4500110
  drives:
    - 1 DRN90L4 valid braking_torque=20 voltage=AC400 control=BG
    - 5 DRN80M4 invalid|unverified
    - 9 DRN80M4 valid

a value under its label:
  text: |
    Type
    R47 DRN80M4/BE1
    Motor power
    0.75 kW
    Braking torque
    20 Nm
    Brake voltage
    400 V AC
  drives:
    - 2 DRN80M4 invalid braking_torque=20

a bare value under its label:
  text: |
    R47 DRN80M4/BE1
    Braking torque [Nm]
    20
    R47 DRN90L4/BE2
    Braking torque [Nm]:
    20
  drives:
    - 1 DRN80M4 invalid|unverified
    - 4 DRN90L4 valid braking_torque=20

two labels on a line:
  text: |
    Pos 1   R47 DRN90L4/BE2
    Power: 1.5 kW          Voltage: 400 V          Frequency: 50 Hz
    Brake voltage: 24 V DC    Braking torque: 20 Nm    Control: BSG
    Pos 2   R47 DRN80M4/BE1
    Power: 0.75 kW; Brake voltage: 230 V; Braking torque: 14 Nm
  drives:
    - 1 DRN90L4 valid braking_torque=20 voltage=DC24 control=BSG
    - 4 DRN80M4 invalid braking_torque=14

a quote saved from a spreadsheet:
  printed: false
  text: |
    Quotation 4711;;;
    ;;;
    Pos;Qty;Description;Price
    10;2;SA57 DRN80M4/BE1HR/TF;1.234,00
    ;;Motor power [kW] : 0,75;
    ;;Brake voltage [V] / torque [Nm] : 400 AC / 10;
    20;1;SA57 DRN80M4/BE1/TF;1.100,00
    ;;Braking torque;55 Nm
    30;1;R37 DRN71M4/;700,00
    ;;BE11/TF;
    ;;Total;4.268,00
  drives:
    - 4 DRN80M4 valid braking_torque=10
    - 7 DRN80M4 invalid braking_torque=55
    - 9 DRN71M4 invalid brake=BE11

a form of two columns:
  printed: false
  text: |
    Field,Value
    Designation,R47 DRN80M4/BE1
    Quantity,2
    Motor voltage,400
    Braking torque [Nm],20
    Brake voltage,400 AC
  drives:
    - 2 DRN80M4 invalid braking_torque=20

drives side by side:
  printed: false
  text: |
    Drive;Hoist;Trolley
    Designation;R47 DRN90L4/BE2;R47 DRN80M4/BE1
    Braking torque [Nm];20;20
    Brake voltage;400 AC;400 AC
  drives:
    - 2 DRN80M4 unverified|invalid

a table of a wiki:
  printed: false
  text: |
    | Pos | Designation | Braking torque | Brake voltage |
    |-----|-------------|----------------|---------------|
    | 1 | R47 DRN90L4/BE2 | 20 | 400 AC |
    | 2 | R47 DRN80M4/BE1 | 20 | 400 AC |
  drives:
    - 3 DRN90L4 valid braking_torque=20
    - 4 DRN80M4 invalid braking_torque=20

a printed list:
  printed: false
  text: |
    Stock list                                             Page 1
    No.   Designation             kW     Brake Nm   Brake V   Qty
    ----  ----------------------  -----  --------   -------   ---
    1     R47 DRN90L4/BE2         1,5          20   400 AC      2
    2     R47 DRN80M4/BE1         0,75         20   230 AC     10
    3     R47 DRN80M4/BE1         0,75              230 AC     20
  drives:
    - 4 DRN90L4 valid braking_torque=20 voltage=AC400
    - 5 DRN80M4 invalid braking_torque=20
    - 6 DRN80M4 valid voltage=AC230

a condition for all items:
  text: |
    All brakes: 400 V AC, rectifier BSG
    1  R47 DRN90L4/BE2
    2  R47 DRN80M4/BE1
  drives:
    - 2 DRN90L4 unverified|invalid
    - 3 DRN80M4 unverified|invalid

a zone for all items:
  text: |
    Pos  Description
    1    R47 DRN90L4/BE2
         Braking torque: 20 Nm
    2    R47 DRN80M4/BE1
         Braking torque: 10 Nm

    Note: all drives are for use in ATEX zone 21.
  drives:
    - 2 DRN90L4 unverified|invalid
    - 4 DRN80M4 unverified|invalid

terms that speak of brakes:
  text: |
    10  1  R47 DRN90L4/BE2                     912,00 EUR
           Braking torque : 20 Nm
           Brake voltage  : 400 V AC

    General notes
    Unless stated otherwise, our motors are for 230/400 V, 50 Hz and up to 40 °C.
    The braking torque is reached only after the brake is run in.
    Tighten the foot screws with 48 Nm.
    Our hotline is open 24 h: 0800 400 230.
    This offer is not for use in hazardous areas.
  drives:
    - 1 DRN90L4 valid braking_torque=20

an obsolete drive and its replacement:
  text: |
    Pos. 1  R47 DRN90L4/BE2
            Replaces: R47 DT90L4/BMG
            Braking torque: 20 Nm
    Pos. 2  R37 DT80N4/BMG/HR
            Motor power: 0,75 kW
            Braking torque: 10 Nm
  drives:
    - 1 DRN90L4 valid braking_torque=20
    - 4 DT80N4 unrecognized

labels with an equals sign or a dash:
  text: |
    R47 DRN80M4/BE1
    Braking torque = 20 Nm
    R47 DRN80M4/BE1
    Braking torque - 20 Nm
    R47 DRN80M4/BE1
    Bremsmoment 20
    R47 DRN90L4/BE2
    P = 1,5 kW
    Ma = 189 Nm
    MB = 20 Nm
  drives:
    - 1 DRN80M4 invalid braking_torque=20
    - 3 DRN80M4 invalid braking_torque=20
    - 5 DRN80M4 invalid braking_torque=20
    - 7 DRN90L4 valid braking_torque=20

options in the block:
  text: |
    10  K47 CMP71M/BP/KY
        Options : HR
    20  K47 CMP71M/BP/KY
        Manual brake release : yes
    30  K47 CMP71M/BP/KY
        Manual brake release : no
        Encoder : RH1M resolver
        Connector : SB1
        Rated speed : 3000 rpm
        Standstill torque : 9.4 Nm
        System voltage : 400 V
        Brake voltage : 24 V DC
    40  R47 DRN90L4/BE2/V
        Forced cooling fan : V, 24 V DC
        Encoder supply : 7-30 V DC
        Anti-condensation heater : 230 V AC
        Brake voltage : 400 V AC
  drives:
    - 1 CMP71M unverified|invalid
    - 3 CMP71M unverified|invalid
    - 5 CMP71M valid voltage=DC24
    - 13 DRN90L4 valid voltage=AC400
