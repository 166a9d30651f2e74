using Akka.Actor;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Actors;

/// <summary>Says which actor runs a sector.</summary>
internal delegate Props SectorProps(SectorBrief brief, ComputePool pool);

/// <summary>The parent of one process's sector actors and its solver. The coordinator's process has one, and so has each node.</summary>
internal sealed class WorkerActor(ComputePool pool, SectorProps sectorProps) : UntypedActor
{
    private readonly IActorRef _solver = Context.ActorOf(Props.Create<SolverActor>(pool), "solver");
    private readonly Dictionary<SectorKey, IActorRef> _sectors = [];

    // A child that was restarted in silence would forget work that someone waits for.
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case Briefing(var key, var brief):
                _sectors.Add(key, Context.ActorOf(sectorProps(brief, pool), $"team-{key.Team}-sector-{key.Sector}"));
                break;
            case Question question when !_sectors.ContainsKey(question.Sector):
                Sender.Tell(new Failed(question.Tag, new InvalidOperationException("The sector's data has not arrived.")));
                break;
            case Question question:
                _sectors[question.Sector].Forward(question);
                break;
            case Withdrawal { Sector: { } key }:
                _sectors.GetValueOrDefault(key)?.Forward(message);
                break;
            case Job or WindowWork or Withdrawal:
                _solver.Forward(message);
                break;
            case Release release:
                StopSectorsOf(release.Team);
                break;
            default:
                Unhandled(message);
                break;
        }
    }

    private void StopSectorsOf(int team)
    {
        foreach (var (key, actor) in _sectors.Where(sector => sector.Key.Team == team).ToArray())
        {
            Context.Stop(actor);
            _sectors.Remove(key);
        }
    }
}
