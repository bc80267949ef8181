% OVM cruise control over EcoPlatoon's line protocol. p1 is alpha, and p2 is beta.
% It reads with input, since fgetl(stdin) waits for more than a line in Octave.

pairs = regexp(input('', 's'), '(\w+)=(\S+)', 'tokens');
start = struct();
for k = 1:numel(pairs)
    start.(pairs{k}{1}) = pairs{k}{2};
end
alpha = str2double(start.p1);
beta = str2double(start.p2);
count = numel(start.platoon);
cavs = find(start.platoon == 'c');
for k = 1:str2double(start.samples)
    input('', 's');  % Training data, which this controller does not need.
end

answer = 'ready';
while true
    fprintf('%s\n', answer);
    if exist('OCTAVE_VERSION', 'builtin')
        fflush(stdout);
    end
    try
        line = input('', 's');
    catch
        break;  % EcoPlatoon closes the input when the run ends.
    end
    if isempty(line)
        break;
    end
    numbers = sscanf(line(6:end), '%f');
    ahead = numbers(1 + cavs);
    speeds = numbers(2 + cavs);
    gaps = numbers(2 + count + cavs);
    optimal = 15 * (1 - cos(pi * min(1, max(0, (gaps - 5) / 30))));
    answer = sprintf('%.17g ', alpha * (optimal - speeds) + beta * (ahead - speeds));
end
