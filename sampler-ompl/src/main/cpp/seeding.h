// OMPL seeds each new generator from one sequence for the whole process. So that a query repeats
// whatever other threads do, everything that owns a generator is made inside seeded().
#pragma once

#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/util/RandomNumbers.h>

#include <cstdint>
#include <mutex>

namespace cellplan {

inline std::recursive_mutex seedSequence;

// The generators of one query.
class Seeding {
 public:
  explicit Seeding(std::uint64_t seed) : seeds_(seed) {}

  template <class Make>
  auto seeded(Make make) {
    std::lock_guard lock(seedSequence);
    ompl::RNG::setSeed(1 + seeds_() % 1'000'000'000);  // OMPL ignores a seed of zero.
    return make();
  }

 private:
  std::mt19937_64 seeds_;
};

// Informed planners ask their objective for a sampler only once they are solving.
class SeededPathLength : public ompl::base::PathLengthOptimizationObjective {
 public:
  SeededPathLength(const ompl::base::SpaceInformationPtr& space, Seeding& seeding)
      : PathLengthOptimizationObjective(space), seeding_(seeding) {}

  ompl::base::InformedSamplerPtr allocInformedStateSampler(
      const ompl::base::ProblemDefinitionPtr& problem, unsigned int tries) const override {
    return seeding_.seeded(
        [&] { return PathLengthOptimizationObjective::allocInformedStateSampler(problem, tries); });
  }

 private:
  Seeding& seeding_;
};

}  // namespace cellplan
