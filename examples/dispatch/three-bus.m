function mpc = three_bus
% Three buses in a ring of equal branches. Two thirds of what bus 1 sends to bus 3 takes the direct branch,
% whose limit of 80 MW holds the cheap generator to 90 MW. The LMPs are $20, $30 and $40.
mpc.version = '2';
mpc.baseMVA = 100;

% bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin
mpc.bus = [
  1 3   0 0 0 0 1 1 0 345 1 1.1 0.9;
  2 2   0 0 0 0 1 1 0 345 1 1.1 0.9;
  3 1 150 0 0 0 1 1 0 345 1 1.1 0.9;
];

% bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin
mpc.gen = [
  1 0 0 0 0 1 100 1 200 0;
  2 0 0 0 0 1 100 1 200 0;
];

% fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax
mpc.branch = [
  1 2 0 0.1 0  0 0 0 0 0 1 -360 360;
  2 3 0 0.1 0  0 0 0 0 0 1 -360 360;
  1 3 0 0.1 0 80 0 0 0 0 1 -360 360;
];

% model startup shutdown n c2 c1 c0
mpc.gencost = [
  2 0 0 3 0 20 0;
  2 0 0 3 0 30 0;
];
