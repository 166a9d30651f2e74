using Akka.Actor;
using Akka.Event;
using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Actors;

/// <summary>Runs planning methods, and sees that each of their calls gets one answer whichever nodes come and go.</summary>
internal sealed class CoordinatorActor : UntypedActor
{
    private readonly ILoggingAdapter _log = Context.GetLogger();
    private readonly TaskCompletionSource<Exception> _end;
    private readonly CallRouter _router;

    /// <param name="worker">The worker actor of this process.</param>
    /// <param name="notice">Tells the user.</param>
    /// <param name="end">Is given the cause when this actor stops or fails.</param>
    public CoordinatorActor(Props worker, Action<string> notice, TaskCompletionSource<Exception> end)
    {
        _end = end;
        _router = new(new(Worker.Local, Context.ActorOf(worker, "worker"), threads: 0, pins: []), Self, notice);
    }

    // A child that was restarted in silence would forget work that someone waits for.
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    protected override void PreRestart(Exception reason, object message)
    {
        _end.TrySetResult(reason);
        base.PreRestart(reason, message);
    }

    protected override void PostStop() => _end.TrySetResult(new ObjectDisposedException(nameof(CoordinatorActor)));

    protected override void OnReceive(object message)
    {
        if (!(OnWork(message) || OnRun(message)))
        {
            Unhandled(message);
        }
    }

    private bool OnWork(object message)
    {
        switch (message)
        {
            case Call call:
                _router.Submit(call);
                break;
            case Withdraw(var call):
                _router.Withdraw(call);
                break;
            case Answer(var tag, var reply):
                LogIfStale(tag, _router.Complete(tag, reply));
                break;
            case WindowDone(var tag, var result):
                LogIfStale(tag, _router.Complete(tag, result));
                break;
            case Solved(var tag, var solution):
                LogIfStale(tag, _router.Complete(tag, solution));
                break;
            case Failed(var tag, var cause):
                LogIfStale(tag, _router.Fail(tag, cause));
                break;
            case NodeJoined(var node):
                _router.Add(node);
                break;
            case NodeLost(var node, var cause):
                _router.Lose(node, cause);
                break;
            default:
                return false;
        }

        return true;
    }

    private bool OnRun(object message)
    {
        switch (message)
        {
            case StartRun start:
                _router.CheckPins(start.Plant);
                var self = Self;
                _ = Task.Run(start.Method).ContinueWith(outcome => self.Tell(new RunEnded(start, outcome)), TaskScheduler.Default);
                break;
            case RoundEnded(var run, var round):
                _log.Info("Run {0} has ended round {1}", run.Number, round);
                run.Round = round + 1;
                break;
            case RunEnded(var start, var outcome):
                _router.Close(team => team.Run == start.Run);
                start.Result.SetResult(outcome);
                break;
            case OpenTeam(var team, var opened):
                _router.Open(team);
                opened.SetResult(team);
                break;
            case CloseTeam(var closed):
                _router.Close(team => team == closed);
                break;
            default:
                return false;
        }

        return true;
    }

    private void LogIfStale(Tag tag, bool wasOpen)
    {
        if (!wasOpen)
        {
            _log.Debug("Dropped a stale or repeated answer to {0}", tag);
        }
    }

    internal sealed record StartRun(Run Run, Plant Plant, Func<Task<Plan>> Method, TaskCompletionSource<Task<Plan>> Result);

    internal sealed record RoundEnded(Run Run, int Round);

    internal sealed record OpenTeam(Team Team, TaskCompletionSource<ITeam> Opened);

    internal sealed record CloseTeam(Team Team);

    internal sealed record Withdraw(Call Call);

    internal sealed record NodeJoined(Worker Node);

    internal sealed record NodeLost(Worker Node, string Cause);

    private sealed record RunEnded(StartRun Start, Task<Plan> Outcome);
}
