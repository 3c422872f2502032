cmake_minimum_required(VERSION 3.21)
project(ringbuffer LANGUAGES CXX)

add_library(ringbuffer INTERFACE)
target_include_directories(ringbuffer INTERFACE include)
target_compile_features(ringbuffer INTERFACE cxx_std_11)

enable_testing()

add_executable(ring_test tests/ring_test.cpp)
target_link_libraries(ring_test PRIVATE ringbuffer)
foreach(behaviour keeps_order drops_oldest)
  add_test(NAME ${behaviour} COMMAND ring_test ${behaviour})
endforeach()

# A build-failure test: it passes when this target does not compile.
add_executable(zero_capacity EXCLUDE_FROM_ALL tests/zero_capacity.cpp)
target_link_libraries(zero_capacity PRIVATE ringbuffer)
add_test(NAME zero_capacity COMMAND ${CMAKE_COMMAND} --build . --target zero_capacity --config $<CONFIG>)
set_tests_properties(zero_capacity PROPERTIES WILL_FAIL TRUE)
