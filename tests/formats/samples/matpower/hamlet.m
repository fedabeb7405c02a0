function mpc = hamlet
%HAMLET  Five buses, with loads in kVA.
%{
mpc.bus = [];
%}
mpc.version = '2';
mpc.baseMVA = 50/3;
mpc.bus = [ % it's in kVA
	10	3	0	0	11/sqrt(3);
	2	1	200	-10	11/sqrt(3)
	3	1	2 * 50 -10	11;
	4	1	-40	0	11;
%	5	1	999	0	11;
	6	4	70	0	11;
];
mpc.gen = [
	10, 0, 0, 1, -1, 1, 100, 1, 1 + 1/2, 0;
	3	0	0	1	-1	1	100	0	9	0;
];
mpc.branch = [
	10	2	0.1	0.1	0	0.25	0	0	0	0	1;
	2	10	0.1	0.1	0	0.25	0	0	0	0	1;
	2	3	0.1	0.1	0	0	0	0	0	0	1;
	3	4	0.1	0.1	0	9900	0	0	0	0	1;
	4	10	0.1	0.1	0	0	0	0	0	0	0;
];
[PQ, PV, REF, NONE, BUS_I, BUS_TYPE, ...
    PD, QD] = idx_bus;
pf = 0.85;
mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD QD]) / 1e3;
mpc.bus(1:end, QD) = mpc.bus(:, PD) .* tan(acos(pf));
mpc.bus(:, PD) = mpc.bus(:, PD) * pf;
mpc.branch(:, 3) = some_function(mpc.branch(:, 3)', 'x');
if pf > 1, mpc.gencost = [2 0 0]; end
