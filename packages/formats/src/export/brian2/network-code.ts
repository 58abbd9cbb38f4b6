/** The Python that builds the network and runs it. */
export const NETWORK_CODE = String.raw`def simulate(data, v0, x0, duration, dt, record=False):
    """Runs the network. Returns each neuron's recent rate per tau, and the spike monitor."""
    b2.defaultclock.dt = dt * TAU
    times = list(enumerate(zip(data["synapses"], data["delays"])))
    currents = "".join(f" + g{k}" for k, _ in times)
    equations = f"""dv/dt = (I - v{currents}) / tau : 1
                    I : 1 (constant)
                    T : 1 (constant)
                    own : 1 (constant)
                    recent : integer"""
    namespace = {"tau": TAU, "start": (duration - window(data, duration) - dt / 2) * TAU}
    for k, (synapse, _) in times:
        # g = W x. Until the first spikes arrive, the rates from before the start hold it up.
        equations += f"\ndg{k}/dt = (held{k} - g{k}) / tau{k} : 1\nheld{k} : 1"
        # The closed form divides by the difference of the two time constants.
        namespace[f"tau{k}"] = (synapse if synapse != 1 else 1 + 1e-6) * TAU
    neurons = b2.NeuronGroup(
        len(v0),
        equations,
        threshold="v >= T",
        reset="v += own; recent += int(t >= start)",
        method="exact",
        namespace=namespace,
    )
    instant = weights(data)
    neurons.v, neurons.I, neurons.T, neurons.own = v0, data["I"], data["T"], instant.diagonal()
    np.fill_diagonal(instant, 0)
    parts = [connect(neurons, instant, "v")] if instant.any() else []
    for k, (synapse, delay) in times:
        slow = weights(data, f"projection_{k}")
        setattr(neurons, f"g{k}", slow @ x0)
        setattr(neurons, f"held{k}", slow @ x0)
        neurons.run_regularly(f"held{k} *= int(t < {delay - dt / 2} * tau)")
        parts.append(connect(neurons, slow / synapse, f"g{k}", delay))
    monitor = b2.SpikeMonitor(neurons, record=record)
    b2.Network(neurons, *parts, monitor).run(duration * TAU, namespace={})
    return neurons.recent[:] / window(data, duration), monitor


def connect(neurons, matrix, variable, delay=0):
    """All to all: a spike of neuron j adds column j of the matrix to the variable."""
    synapses = b2.Synapses(
        neurons,
        neurons,
        "w : 1 (constant)",
        on_pre=f"{variable}_post += w",
        delay=delay * TAU if delay else None,
    )
    synapses.connect()
    synapses.w = matrix.T.ravel()  # Brian2 orders synapses by their sender.
    return synapses


def window(data, duration):
    """The last stretch of the run, over which the read-out averages the rates."""
    return min(float(data["readout_window"]), duration / 2)


def weights(data, name="weights"):
    """The instant weights, a projection or the read-out. A row receives, and a column sends."""
    low_rank = data[name + "_left"] @ data[name + "_right"]
    return low_rank + sparse(data, name + "_sparse") + data[name + "_offset"]


def sparse(data, name):
    matrix = np.zeros(data[name + "_shape"])
    rows = np.repeat(np.arange(len(matrix)), np.diff(data[name + "_indptr"]))
    matrix[rows, data[name + "_indices"]] = data[name + "_data"]
    return matrix
`;
