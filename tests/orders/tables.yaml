# Made-up tables, in the form of documents.yaml.
german header of two rows:
  text: |
    Pos;Motor;;;Bremse;;
    ;Typ;Leistung;Spannung;Typ;Moment;Spannung
    1;DRN90L4;1,5;400;BE2;20;230
    2;DRN80M4;0,75;400;BE1;20;230
  drives: [3 DRN90L4 valid braking_torque=20 voltage=AC230, 4 DRN80M4 invalid braking_torque=20]
units in a second row:
  text: |
    Type;Power;Output torque;Braking torque;Brake voltage
    ;kW;Nm;Nm;V
    R47 DRN90L4/BE2;1,5;189;20;400
    R47 DRN80M4/BE1;0,75;96;14;400
  drives: [3 DRN90L4 valid braking_torque=20, 4 DRN80M4 invalid braking_torque=14]
a header of three rows:
  text: |
    Item;Drive;Brake;;
    ;;Torque;Voltage;Control
    ;;[Nm];[V];
    1;R47 DRN90L4/BE2;20;400;BG1.5
    2;R47 DRN80M4/BE1;14;400;BG1.5
  drives: [4 DRN90L4 valid braking_torque=20, 5 DRN80M4 invalid braking_torque=14]
a name broken over two rows:
  text: |
    Type;Output;Braking;Brake
    designation;torque;torque;voltage
    R47 DRN90L4/BE2;189;20;400
    R47 DRN80M4/BE1;96;14;400
  drives: [3 DRN90L4 valid braking_torque=20, 4 DRN80M4 invalid braking_torque=14]
a header in two languages:
  text: |
    Bezeichnung / Description;Bremsmoment / Braking torque;Bremsenspannung / Brake voltage;Menge / Qty
    R47 DRN90L4/BE2;20;400;20
    R47 DRN80M4/BE1;14;400;5
  drives: [2 DRN90L4 valid braking_torque=20, 3 DRN80M4 invalid braking_torque=14]
one language above the other:
  text: |
    Bezeichnung;Bremsmoment;Bremsenspannung;Menge
    Description;Braking torque;Brake voltage;Qty
    R47 DRN90L4/BE2;20;400;20
    R47 DRN80M4/BE1;14;400;5
  drives: [3 DRN90L4 valid braking_torque=20, 4 DRN80M4 invalid braking_torque=14]
a header in a language that we do not know:
  text: |
    Tuote;Jarru;Jarrumomentti;Kpl
    DRN90L4;BE2;20;2
    DRN80M4;BE1;20;1
  drives: [2 DRN90L4 valid, 3 DRN80M4 unverified|invalid]
one column whose name we do not know:
  text: |
    Item;Description;Jarrumomentti;Qty
    1;R47 DRN90L4/BE2;20;2
    2;R47 DRN80M4/BE1;20;1
  drives: [2 DRN90L4 valid, 3 DRN80M4 unverified|invalid]
a column without a name:
  text: |
    Item;Description;Qty;;
    1;R47 DRN90L4/BE2;2;20 Nm;400 V AC
    2;R47 DRN80M4/BE1;1;20 Nm;400 V AC
    3;R47 DRN80M4/BE1;1;BSG;400 V AC
  drives: [2 DRN90L4 valid, 3 DRN80M4 unverified|invalid, 4 DRN80M4 unverified|invalid]
harmless columns of numbers:
  text: |
    Item;Description;Weight;Shaft;Bin;Year;Lead time;Min. stock;Cost centre;Line;Conveyor
    10;R47 DRN80M4/BE1;28;30;110;2019;14;20;400;20;55
    20;R47 DRN80M4/BE1;40;20;230;2020;28;40;24;40;14
  drives: [2 DRN80M4 valid, 3 DRN80M4 valid]
harmless remarks:
  text: |
    Designation;Braking torque;Remark
    R47 DRN80M4/BE1;10;urgent, needed by 24 March
    R47 DRN80M4/BE1;10;for conveyor 20, hall B
    R47 DRN80M4/BE1;10;replaces order 4500230400
    R47 DRN80M4/BE1;10;Industrial Zone 1, gate 2
    R47 DRN80M4/BE1;10;call HR department
    R47 DRN80M4/BE1;10;motor 400 V, 50 Hz
    R47 DRN80M4/BE1;10;output torque 96 Nm
    R47 DRN80M4/BE1;10;brake was noisy
    R47 DRN80M4/BE1;10;ex stock, RAL 5010
    R47 DRN80M4/BE1;10;oven exit, cable 20 m
  drives:
    [2 DRN80M4 valid, 3 DRN80M4 valid, 4 DRN80M4 valid, 5 DRN80M4 valid, 6 DRN80M4 valid, 7 DRN80M4 valid,
     8 DRN80M4 valid, 9 DRN80M4 valid, 10 DRN80M4 valid, 11 DRN80M4 valid]
remarks that count:
  text: |
    Designation;Remark
    R47 DRN80M4/BE1;set to 20 Nm
    R47 DRN80M4/BE1;Zone 21
    K47 CMP71M/BP;with hand release
    K47 CMP71M/BP;coil 230 V AC
    R47 DRN80M4/BE1;400AC, BSG
    K47 CMP71M/BP;+HR
  drives:
    [2 DRN80M4 unverified|invalid, 3 DRN80M4 invalid, 4 CMP71M unverified|invalid, 5 CMP71M invalid,
     6 DRN80M4 invalid, 7 CMP71M unverified|invalid]
no header, with quantities and prices:
  text: |
    10;R47 DRN80M4/BE1;2;812,50
    20;R47 DRN80M4/BE1;20;640,00
    30;R47 DRN90L4/BE2;1;1200,00
  drives: [1 DRN80M4 valid, 2 DRN80M4 valid|unverified, 3 DRN90L4 valid]
no header, with figures and their units:
  text: |
    R47;DRN90L4;BE2;20 Nm;400 V AC;BG1.5
    R47;DRN80M4;BE1;20 Nm;400 V AC;BG1.5
    R47;DRN80M4;BE1;10 Nm;400 V AC;BSG
    K47;CMP71M;BP;14 Nm;24 V;HR
  drives: [1 DRN90L4 valid braking_torque=20, 2 DRN80M4 invalid, 3 DRN80M4 invalid, 4 CMP71M unverified|invalid]
no header, with one wrong torque that no brake has:
  text: |
    R47 DRN90L4/BE2;20;400
    R47 DRN80M4/BE1;13;400
    K47 CMP71M/BP;14;230
  drives: [1 DRN90L4 valid, 2 DRN80M4 unverified|invalid, 3 CMP71M unverified|invalid]
no header and one row:
  text: |
    SA47;DRN80M4;BE1;25
  drives: [1 DRN80M4 unverified|invalid]
options in several columns:
  text: |
    Motor;Brake;Option 1;Option 2;Hand release
    CMP71M;BP;KY;;
    CMP71M;BP;KY;HR;
    CMP71M;BP;;;x
    DRN90L4;BE2;TF, HR;V;
    DRN90L4;BE2;TF;;no
  drives:
    [2 CMP71M valid, 3 CMP71M unverified|invalid, 4 CMP71M unverified|invalid, 5 DRN90L4 valid manual_release=HR,
     6 DRN90L4 valid]
options as ticked columns:
  text: |
    Designation;TF;HR;DUE;ATEX
    DRN90L4/BE2;x;x;;
    CMP71M/BP;;x;;
    CMP71M/BP;;;;
    DRN90L4/BE2;;;;x
    CMP71M/BP;no;no;no;no
  drives:
    [2 DRN90L4 valid manual_release=HR, 3 CMP71M unverified|invalid, 4 CMP71M valid, 5 DRN90L4 invalid, 6 CMP71M valid]
ditto marks:
  text: |
    Designation;Braking torque;Brake voltage
    R47 DRN90L4/BE2;20;400 AC
    R47 DRN80M4/BE1;〃;〃
    R47 DRN80M4/BE1;dito;dito
  drives: [2 DRN90L4 valid, 3 DRN80M4 unverified|invalid, 4 DRN80M4 unverified|invalid]
error values:
  text: |
    Designation;Brake;Brake voltage;Options;Price
    DRN80M4;#N/A;400 AC;;100
    DRN80M4;BE1;#WERT!;;100
    DRN80M4;BE1;400 AC;#REF!;100
    DRN80M4;BE1;400 AC;;#DIV/0!
    DRN80M4;BE1;#Н/Д;;100
  drives: [2 DRN80M4 unverified, 3 DRN80M4 unverified, 4 DRN80M4 unverified, 5 DRN80M4 valid, 6 DRN80M4 unverified]
an error value where the brake may stand:
  text: |
    R47;DRN80M4;BE1;10
    R47;DRN80M4;BE1;#N/A
  drives: [1 DRN80M4 valid, 2 DRN80M4 unverified]
the brake as a row under its motor:
  text: |
    Level;Part no.;Description;Qty
    1;100200;Gearmotor R47 DRN80M4;1
    2;100201;Brake BE1 10Nm 400AC;1
    1;100300;Gearmotor R47 DRN90L4/BE2;1
    2;100301;Rectifier BG1.5;1
  drives: [2 DRN80M4 not_applicable, 3 BE1 valid, 4 DRN90L4 valid]
rows that go on without an item number:
  text: |
    Pos;Description;Braking torque;Qty
    1;R47 DRN80M4/BE1;;2
    ;0,75 kW, 230/400 V;20;
    2;R47 DRN90L4/BE2;;1
    ;brake 400 V AC, 20 Nm;;
  drives: [2 DRN80M4 invalid braking_torque=20, 4 DRN90L4 valid braking_torque=20]
two tables on one sheet:
  text: |
    Hall 1;;
    Designation;Braking torque;Qty
    R47 DRN90L4/BE2;20;5
    ;;
    Hall 2;;
    Qty;Type;Bremsmoment
    20;R47 DRN80M4/BE1;10
    10;R47 DRN80M4/BE1;20
  drives: [3 DRN90L4 valid, 7 DRN80M4 valid braking_torque=10, 8 DRN80M4 invalid]
old and new drive in one row:
  text: |
    Machine;Old drive;New drive;Braking torque
    Lift 1;R47 DT90L4/BMG;R47 DRN90L4/BE2;20
    Lift 2;R47 DRS80S4/BE1;R47 DRN80M4/BE1;10
    Lift 3;R47 DRS80S4/BE1;R47 DRN80M4/BE1;20
  drives: [2 DRN90L4 valid, 3 DRN80M4 valid, 4 DRN80M4 invalid]
the brake in one cell:
  text: |
    Motor;Brake;Brake V / Nm
    DRN90L4;BE2;400 AC / 20
    DRN80M4;BE1;400 AC / 20
    DRN80M4;BE1;400/20
    DRN80M4;BE1 20;
  drives: [2 DRN90L4 valid braking_torque=20, 3 DRN80M4 invalid, 4 DRN80M4 unverified|invalid, 5 DRN80M4 unverified|invalid]
cells with line breaks:
  text: |
    Pos;"Type
    designation";"Braking
    torque [Nm]"
    1;"R47 DRN80M4/
    BE11";
    2;"Helical gearmotor
    R47 DRN90L4/BE2
    Motor voltage: 230/400 V
    Output torque: 189 Nm
    Brake voltage: 400 AC";20
    3;"R47
    DRN80M4/BE1";20
    4;"R47 DRN80M4/BE1
    20 Nm
    400 V AC";
  drives:
    [4 DRN80M4 invalid brake=BE11, 6 DRN90L4 valid voltage=AC400 braking_torque=20, 11 DRN80M4 invalid gear_unit=R47,
     13 DRN80M4 invalid]
labels in a cell beside the designation:
  text: |
    Pos;Designation;Technical data
    1;R47 DRN90L4/BE2;"Power: 1.5 kW
    Voltage: 400 V
    Output torque: 189 Nm
    Brake voltage [V] / torque [Nm]: 230 AC / 20"
    2;R47 DRN80M4/BE1;"Power: 0.75 kW
    Bremsmoment [Nm]: 20"
  drives: [2 DRN90L4 valid voltage=AC230 braking_torque=20, 6 DRN80M4 invalid]
a copy whose user has moved and deleted our columns:
  text: |
    status;reasons;Designation;Braking torque;nearest
    invalid;BE11 is not built on frame 71;R37 DRN71M4/BE05;5;brake BE1, braking_torque 10
    valid;;R37 DRN71M4/BE11;;
  drives: [2 DRN71M4 valid, 3 DRN71M4 invalid]
a copy with only our reasons left:
  text: |
    Designation;Braking torque;reasons
    R37 DRN71M4/BE05;5;BE11 is not built on frame 71 (SEW 25926675/EN, 4.2.4)
  drives: [2 DRN71M4 valid]
a copy with a column of the user among ours:
  text: |
    Designation;status;Braking torque;reasons;nearest;to decide;not understood;notes
    R37 DRN71M4/BE05;invalid;5;BE11 is not built on frame 71;brake BE1;voltage;;Fits DRN80M4
    R37 DRN71M4/BE05;valid;20;;;;;
  drives: [2 DRN71M4 valid, 3 DRN71M4 invalid]
a status and notes of the user's own:
  text: |
    Designation;Status;Notes
    R37 DRN71M4/BE05;ordered;brake 20 Nm
    R37 DRN71M4/BE05;open;
  drives: [2 DRN71M4 invalid, 3 DRN71M4 valid]
spare brakes in columns:
  text: |
    Brake;Torque [Nm];Voltage;Rectifier;Qty
    BE2;20;400 AC;BG1.5;2
    BE2;28;400 AC;BG1.5;2
    BY4;28;24 DC;;1
  drives: [2 BE2 valid, 3 BE2 invalid, 4 BY4 valid]
a motor list with the motor's own figures:
  text: |
    Tag;Type;kW;Voltage;Current;Torque;Speed;IP
    M-101;R47 DRN80M4/BE1;0,75;400;1,75;96;75;54
    M-102;DRN80M4/BE1;0,75;400;1,75;4,95;1440;55
    M-103;CMP71M/BP;;400;7,5;9,4;3000;65
  drives: [2 DRN80M4 valid, 3 DRN80M4 valid, 4 CMP71M valid]
polish and czech headers:
  text: |
    Lp.;Nazwa;Moment hamowania;Napięcie hamulca;Ilość
    1;R47 DRN80M4/BE1;20;400;2
    ;;;;
    Poz.;Popis;Brzdný moment;Napětí brzdy;Množství
    1;R47 DRN80M4/BE1;10;230;20
  drives: [2 DRN80M4 invalid, 5 DRN80M4 valid voltage=AC230]
ruled lines between the rows:
  text: |
    Type;Braking torque;Brake voltage
    R47 DRN90L4/BE2;20;400
    -;-;-
    R47 DRN80M4/BE1;14;400
    ====;====;====
  drives: [2 DRN90L4 valid braking_torque=20, 4 DRN80M4 invalid braking_torque=14]
a ruled line under a header with one name:
  text: |
    Type;;
    -;-;-
    R47 DRN90L4/BE2;20;400
    R47 DRN80M4/BE1;14;400
  drives: [3 DRN90L4 valid, 4 DRN80M4 unverified|invalid]
a ruled line above a table without a header:
  text: |
    ---;:--:;---
    R47 DRN90L4/BE2;20 Nm;400 V AC
    R47 DRN80M4/BE1;14 Nm;400 V AC
  drives: [2 DRN90L4 valid braking_torque=20, 3 DRN80M4 invalid braking_torque=14]
a bare torque under an empty header cell:
  text: |
    Pos;Type;;Qty
    1;DRN80M4/BE1;14;2
    2;DRN80M4/BE1;10;14
    3;DRN80M4/BE1;14,00;2
    4;DRN80M4/BE1;80;2
  drives: [2 DRN80M4 unverified, 3 DRN80M4 valid, 4 DRN80M4 unverified, 5 DRN80M4 unverified]
bare figures beyond the header:
  text: |
    Type;Brake control
    DRN80M4/BE1;BG1.5;10;400
    DRN80M4/BE1;BG1.5;10;220
    DRN80M4/BE1;BG1.5;14;400
    DRN80M4/BE1;BSG;10;380
    DRN80M4/BE1;BG1.5;10;690
  drives: [2 DRN80M4 valid, 3 DRN80M4 valid, 4 DRN80M4 unverified, 5 DRN80M4 unverified, 6 DRN80M4 unverified]
a bare torque among remarks, and in a row that goes on:
  text: |
    Type;Qty;Remark;
    DRN80M4/BE1;2;urgent;
    DRN80M4/BE1;2;14;
    DRN80M4/BE1;2;;
    ;;;14
  drives: [2 DRN80M4 valid, 3 DRN80M4 unverified, 4 DRN80M4 unverified]
row numbers and prices without a name:
  text: |
    ;Type;Qty;
    13;DRN80M4/BE1;2;812,50
    14;DRN80M4/BE1;2;400,00
    15;DRN80M4/BE1;2;640,00
  drives: [2 DRN80M4 valid, 3 DRN80M4 valid, 4 DRN80M4 valid]
torques and voltages under names that we do not know:
  text: |
    Pos;Type;Fékezőnyomaték;Fékfeszültség
    1;DRN90L4/BE2;20;400
    2;DRN80M4/BE1;14;400
    3;DRN80M4/BE1;10;690
  drives: [2 DRN90L4 valid, 3 DRN80M4 unverified, 4 DRN80M4 unverified]
spare brakes without a header:
  text: |
    BE2;28 Nm;400 AC
    BE2;20 Nm;400 AC
    BE5;28;400
    BE1;28;400
  drives: [1 BE2 invalid, 2 BE2 valid, 3 BE5 valid, 4 BE1 unverified]
spare brakes as blocks in cells:
  text: |
    Designation
    "DRN90L4/BE2
    Braking torque: 20 Nm"
    "BE2
    Braking torque: 28 Nm"
    "BE5
    Braking torque: 28 Nm"
    "DRN80M4/BE1
    Braking torque: 10 Nm"
  drives: [2 DRN90L4 valid, 4 BE2 invalid, 6 BE5 valid, 8 DRN80M4 valid]
a list of materials with harmless numbers:
  text: |
    Tag;Material;Line;Shaft
    M1;R47 DRN80M4/BE1;20;28
    M2;R47 DRN80M4/BE1;14;40
  drives: [2 DRN80M4 valid, 3 DRN80M4 valid]
