// One planning query in a Euclidean box. Java sees only this class, and answers its virtual methods.
#pragma once

#include <ompl/base/MotionValidator.h>
#include <ompl/base/ScopedState.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/PathGeometric.h>
#include <ompl/util/Console.h>

#include <vector>

#include "planners.h"
#include "seeding.h"

namespace cellplan {

namespace ob = ompl::base;

class Query {
 public:
  explicit Query(int dimensions) : dimensions_(dimensions), probes_(2 * dimensions) {}
  virtual ~Query() = default;

  // The two points that the next two methods are asked about, one after the other.
  double* probes() { return probes_.data(); }
  virtual bool isPointFree() = 0;
  virtual bool isLineFree() = 0;
  // Asked once in each of the planner's iterations.
  virtual bool isSpent() = 0;

  // The number of waypoints: zero unless the goal itself was reached.
  int solve(const std::string& algorithm, const double* lower, const double* upper,
            const double* start, const double* goal, long long seed) {
    static std::once_flag silenced;
    std::call_once(silenced, ompl::msg::noOutputHandler);
    Seeding seeding(seed);
    auto space = spaceWithin(lower, upper, seeding);
    auto problem = std::make_shared<ob::ProblemDefinition>(space);
    problem->setStartAndGoalStates(stateAt(start, space), stateAt(goal, space));
    problem->setOptimizationObjective(std::make_shared<SeededPathLength>(space, seeding));
    auto planner = seeding.seeded([&] {
      auto made = plannerNamed(algorithm, space);
      made->setProblemDefinition(problem);
      made->setup();
      return made;
    });
    path_.clear();
    if (planner->solve(ob::PlannerTerminationCondition([this] { return isSpent(); })) ==
        ob::PlannerStatus::EXACT_SOLUTION) {
      auto found = problem->getSolutionPath();
      for (const ob::State* state : found->as<ompl::geometric::PathGeometric>()->getStates()) {
        path_.insert(path_.end(), valuesOf(state), valuesOf(state) + dimensions_);
      }
    }
    return static_cast<int>(path_.size()) / dimensions_;
  }

  void copyWaypoint(int index, double* point) const {
    std::copy_n(&path_.at(index * dimensions_), dimensions_, point);
  }

 private:
  // Java proves a whole line free, where OMPL would only try points along it.
  class Lines : public ob::MotionValidator {
   public:
    Lines(ob::SpaceInformation* space, Query& query) : MotionValidator(space), query_(query) {}

    bool checkMotion(const ob::State* from, const ob::State* to) const override {
      query_.probe(0, from);
      query_.probe(1, to);
      return query_.isLineFree();
    }

    bool checkMotion(const ob::State*, const ob::State*,
                     std::pair<ob::State*, double>&) const override {
      throw std::logic_error("the free part of a blocked line is not known");
    }

   private:
    Query& query_;
  };

  static const double* valuesOf(const ob::State* state) {
    return state->as<ob::RealVectorStateSpace::StateType>()->values;
  }

  void probe(int index, const ob::State* state) {
    std::copy_n(valuesOf(state), dimensions_, probes() + index * dimensions_);
  }

  ob::ScopedState<> stateAt(const double* point, const ob::SpaceInformationPtr& space) const {
    ob::ScopedState<> state(space);
    state = std::vector<double>(point, point + dimensions_);
    return state;
  }

  ob::SpaceInformationPtr spaceWithin(const double* lower, const double* upper, Seeding& seeding) {
    auto box = std::make_shared<ob::RealVectorStateSpace>();
    for (int i = 0; i < dimensions_; i++) {
      box->addDimension(lower[i], upper[i]);
    }
    box->setStateSamplerAllocator([&seeding](const ob::StateSpace* of) {
      return seeding.seeded([of] { return of->allocDefaultStateSampler(); });
    });
    auto space = std::make_shared<ob::SpaceInformation>(box);
    space->setStateValidityChecker([this](const ob::State* state) {
      probe(0, state);
      return isPointFree();
    });
    space->setMotionValidator(std::make_shared<Lines>(space.get(), *this));
    seeding.seeded([&] { space->setup(); });  // It draws a random projection.
    return space;
  }

  int dimensions_;
  std::vector<double> probes_;
  std::vector<double> path_;
};

}  // namespace cellplan
