package windroom.solver.opf;

import java.util.List;
import windroom.solver.flow.Newton;

/**
 * The network as its own controls run it: generators keep their set points, and the slack takes the difference. An OPF
 * under it moves only the wind and the taps that are named.
 *
 * @param flow has the generators' outputs, and tells which of them are at a reactive limit
 * @param freeTaps the lines whose tap ratio is a variable
 */
public record HeldDispatch(Newton flow, List<Integer> freeTaps) {}
