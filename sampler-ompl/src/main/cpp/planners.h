// OMPL's planners by name.
#pragma once

#include <ompl/datastructures/NearestNeighborsGNATNoThreadSafety.h>
#include <ompl/geometric/planners/informedtrees/BITstar.h>
#include <ompl/geometric/planners/rrt/InformedRRTstar.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>
#include <ompl/geometric/planners/rrt/RRTstar.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

namespace cellplan {

// Kawabe et al. rewire within min(R (log N / N)^(1/d), eta) of a new node, with R = 0.5, d = 7 and
// eta = 0.3. OMPL's own radius never exceeds the step, so theirs is put in its place.
template <class Node>
class PaperNeighbours : public ompl::NearestNeighborsGNATNoThreadSafety<Node> {
 public:
  void nearestR(const Node& node, double, std::vector<Node>& near) const override {
    double nodes = this->size() + 1;
    double radius = std::min(0.5 * std::pow(std::log(nodes) / nodes, 1.0 / 7), 0.3);
    ompl::NearestNeighborsGNATNoThreadSafety<Node>::nearestR(node, radius, near);
  }
};

inline ompl::base::PlannerPtr plannerNamed(const std::string& name,
                                           const ompl::base::SpaceInformationPtr& space) {
  namespace og = ompl::geometric;
  if (name == "rrtconnect") {
    return std::make_shared<og::RRTConnect>(space);
  }
  if (name == "bitstar") {
    return std::make_shared<og::BITstar>(space);
  }
  std::shared_ptr<og::RRTstar> star;
  if (name == "informed-rrtstar") {
    star = std::make_shared<og::InformedRRTstar>(space);
  } else if (name == "rrtstar") {
    star = std::make_shared<og::RRTstar>(space);
  } else if (name == "paper") {
    star = std::make_shared<og::RRTstar>(space);
    star->setRange(0.1);
    star->setKNearest(false);
    star->setNearestNeighbors<PaperNeighbours>();
  } else {
    throw std::invalid_argument("no planner is named " + name);
  }
  star->setGoalBias(0.2);
  return star;
}

}  // namespace cellplan
